import { CitizenField } from '../../shared/register';

/** How the record page and the form group a citizen's fields. */
export const SECTIONS: readonly { title: string; fields: readonly CitizenField[] }[] = [
  {
    title: 'register.sections.identity',
    fields: [
      'nationalId',
      'givenName',
      'familyName',
      'birthDate',
      'gender',
      'birthPlace',
      'motherName',
      'fatherName',
    ],
  },
  {
    title: 'register.sections.contact',
    fields: ['province', 'district', 'neighbourhood', 'address', 'postalCode', 'phone', 'email'],
  },
  { title: 'register.sections.other', fields: ['externalId', 'occupation', 'status'] },
];
