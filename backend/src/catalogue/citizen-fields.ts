import type { Localized } from '@kutuk/locale/language';

export const GENDERS = ['female', 'male'] as const;
export type Gender = (typeof GENDERS)[number];

export const STATUSES = ['active', 'moved', 'deceased'] as const;
export type Status = (typeof STATUSES)[number];

export const MAX_TEXT_LENGTH = 10_000;
/** The limit for indexed columns, because a b-tree entry is limited in size. */
const MAX_INDEXED_LENGTH = 200;

interface FieldDefinition {
  readonly column: string;
  readonly maxLength: number;
  readonly label: Localized;
}

function field(column: string, tr: string, en: string, maxLength = MAX_TEXT_LENGTH): FieldDefinition {
  return { column, maxLength, label: { tr, en } };
}

/** What the register holds on a person, in the order in which people read it. */
export const FIELDS = {
  externalId: field('external_id', 'Sicil No', 'Record number', MAX_INDEXED_LENGTH),
  nationalId: field('national_id_sealed', 'T.C. Kimlik No', 'Identity number', 32),
  givenName: field('given_name', 'Ad', 'Given name'),
  familyName: field('family_name', 'Soyad', 'Family name'),
  birthDate: field('birth_date', 'Doğum Tarihi', 'Birth date', 10),
  gender: field('gender', 'Cinsiyet', 'Gender', 6),
  motherName: field('mother_name', 'Anne Adı', "Mother's name"),
  fatherName: field('father_name', 'Baba Adı', "Father's name"),
  birthPlace: field('birth_place', 'Doğum Yeri', 'Birthplace'),
  province: field('province', 'İl', 'Province', MAX_INDEXED_LENGTH),
  district: field('district', 'İlçe', 'District', MAX_INDEXED_LENGTH),
  neighbourhood: field('neighbourhood', 'Mahalle', 'Neighbourhood'),
  address: field('address', 'Adres', 'Address'),
  postalCode: field('postal_code', 'Posta Kodu', 'Postal code'),
  phone: field('phone', 'Telefon', 'Phone', MAX_INDEXED_LENGTH),
  email: field('email', 'E-posta', 'E-mail'),
  occupation: field('occupation', 'Meslek', 'Occupation'),
  status: field('status', 'Durum', 'Status', 8),
} as const;

export type CitizenField = keyof typeof FIELDS;
export const CITIZEN_FIELDS = Object.keys(FIELDS) as [CitizenField, ...CitizenField[]];

/**
 * The columns with which every export of whole records starts. Saved reports and exported files are recognised by
 * this list, so it never changes. A new field goes at the end of `FIELDS`, and its column comes after these.
 */
export const EXPORT_FIELDS: readonly CitizenField[] = CITIZEN_FIELDS.slice(
  0,
  CITIZEN_FIELDS.indexOf('status') + 1,
);

export function isCitizenField(key: string): key is CitizenField {
  return Object.hasOwn(FIELDS, key);
}

export const VALUE_LABELS: Readonly<Record<Gender | Status, Localized>> = {
  female: { tr: 'Kadın', en: 'Female' },
  male: { tr: 'Erkek', en: 'Male' },
  active: { tr: 'Aktif', en: 'Active' },
  moved: { tr: 'Taşındı', en: 'Moved' },
  deceased: { tr: 'Vefat', en: 'Deceased' },
};

/** The text of imported cells that could not be read, by key. Each stays until its field is given a value. */
export type UnreadableCells = Record<string, string>;

/** A person's values in the clear, as they come from a form or a cleaned row. */
export type CitizenValues = Record<Exclude<CitizenField, 'gender' | 'status'>, string | null> & {
  gender: Gender | null;
  status: Status;
  extra: Record<string, string> | null;
};
