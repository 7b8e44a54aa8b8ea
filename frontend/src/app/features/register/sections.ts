import { Field } from '../../api/models/field';

export interface Section {
  readonly title: string;
  readonly fields: readonly Field[];
}

const IDENTITY = [
  'nationalId',
  'givenName',
  'familyName',
  'birthDate',
  'gender',
  'birthPlace',
  'motherName',
  'fatherName',
];
const CONTACT = ['province', 'district', 'neighbourhood', 'address', 'postalCode', 'phone', 'email'];

/** How the record page and the form group a citizen's fields. A built-in field that is not named here comes last. */
export function sectionsOf(fields: readonly Field[]): Section[] {
  const named = (keys: string[]): Field[] =>
    keys.flatMap((key) => fields.filter((field) => field.key === key));
  const isNamed = (key: string): boolean => IDENTITY.includes(key) || CONTACT.includes(key);
  return [
    { title: 'register.sections.identity', fields: named(IDENTITY) },
    { title: 'register.sections.contact', fields: named(CONTACT) },
    { title: 'register.sections.own', fields: fields.filter(({ builtIn }) => !builtIn) },
    {
      title: 'register.sections.other',
      fields: fields.filter(({ key, builtIn }) => builtIn && !isNamed(key)),
    },
  ].filter((section) => section.fields.length > 0);
}
