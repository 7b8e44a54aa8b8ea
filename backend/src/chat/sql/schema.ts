/**
 * How much a value says about a person. `birthDate` is personal as it stands but open once cut
 * down to a year, and `id` is personal but can be replaced by a ref.
 */
export type Exposure = 'open' | 'birthDate' | 'id' | 'personal';

export interface SchemaColumn {
  readonly name: string;
  readonly type: string;
  readonly exposure: Exposure;
  readonly description: string;
}

function column(name: string, type: string, exposure: Exposure, description: string): SchemaColumn {
  return { name, type, exposure, description };
}

/** The built-in columns of the one relation that a query can read, in the order of the sandbox's view. */
export const CITIZENS_COLUMNS: readonly SchemaColumn[] = [
  column('id', 'uuid', 'id', 'select it whenever you list people'),
  column('external_id', 'text', 'personal', "the municipality's own record number (sicil no)"),
  column('has_national_id', 'boolean', 'open', 'whether an identity number is on record'),
  column('given_name', 'text', 'personal', 'ad'),
  column('family_name', 'text', 'personal', 'soyad'),
  column('birth_date', 'date', 'birthDate', 'doğum tarihi'),
  column('gender', 'text', 'open', "'female' or 'male'"),
  column('mother_name', 'text', 'personal', 'anne adı'),
  column('father_name', 'text', 'personal', 'baba adı'),
  column('birth_place', 'text', 'open', 'doğum yeri, as typed'),
  column('province', 'text', 'open', "il of residence, officially spelt: 'İstanbul'"),
  column('district', 'text', 'open', "ilçe of residence, officially spelt: 'Çankaya'"),
  column('neighbourhood', 'text', 'open', 'mahalle, as typed'),
  column('address', 'text', 'personal', 'street address'),
  column('postal_code', 'text', 'open', 'posta kodu'),
  column('phone', 'text', 'personal', 'E.164 where it could be read'),
  column('email', 'text', 'personal', 'e-posta'),
  column('occupation', 'text', 'open', 'meslek, as typed'),
  column('status', 'text', 'open', "'active', 'moved' or 'deceased'"),
  column('version', 'integer', 'open', 'rises with each change'),
  column('created_at', 'timestamptz', 'open', 'when the record was added'),
  column('updated_at', 'timestamptz', 'open', 'when the record was last changed'),
];
