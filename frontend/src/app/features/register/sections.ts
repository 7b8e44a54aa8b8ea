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
const CONTACT_AS_READ = ['phone', 'address', 'neighbourhood', 'district', 'province', 'postalCode', 'email'];

const pick = (fields: readonly Field[], keys: string[]): Field[] =>
  keys.flatMap((key) => fields.filter((field) => field.key === key));

/** How the record page and the form group a citizen's fields. A built-in field that is not named here comes last. */
export function sectionsOf(fields: readonly Field[]): Section[] {
  const isNamed = (key: string): boolean => IDENTITY.includes(key) || CONTACT.includes(key);
  return [
    { title: 'register.sections.identity', fields: pick(fields, IDENTITY) },
    { title: 'register.sections.contact', fields: pick(fields, CONTACT) },
    { title: 'register.sections.own', fields: fields.filter(({ builtIn }) => !builtIn) },
    {
      title: 'register.sections.other',
      fields: fields.filter(({ key, builtIn }) => builtIn && !isNamed(key)),
    },
  ].filter((section) => section.fields.length > 0);
}

/** The record page leads with what a clerk needs while a caller waits: how to reach them, and the office's own fields. */
export function recordSectionsOf(fields: readonly Field[]): {
  contact?: Section;
  own?: Section;
  rest: Section[];
} {
  const sections = sectionsOf(fields);
  const [contact, own] = ['register.sections.contact', 'register.sections.own'].map((wanted) =>
    sections.find(({ title }) => title === wanted),
  );
  return {
    contact: contact && { ...contact, fields: pick(fields, CONTACT_AS_READ) },
    own,
    rest: sections.filter((section) => section !== contact && section !== own),
  };
}
