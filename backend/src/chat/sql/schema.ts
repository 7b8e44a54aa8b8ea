import { CITIZEN_FIELDS, type CitizenField, FIELDS } from '../../catalogue/index.js';

/**
 * How much a value says about a person. `birthDate` is personal as it stands but open once cut
 * down to a year, `number` is personal but open once it is totalled or compared with a bound, and `id` is personal
 * but can be replaced by a ref.
 */
export type Exposure = 'open' | 'birthDate' | 'number' | 'id' | 'personal';

export interface SchemaColumn {
  readonly name: string;
  readonly type: string;
  readonly exposure: Exposure;
  readonly description: string;
}

function column(name: string, type: string, exposure: Exposure, description: string): SchemaColumn {
  return { name, type, exposure, description };
}

/** How each field's column differs from personal text that its Turkish label describes. */
const DETAILS: Partial<Record<CitizenField, Partial<SchemaColumn>>> = {
  externalId: { description: "the municipality's own record number (sicil no)" },
  nationalId: column('has_national_id', 'boolean', 'open', 'whether an identity number is on record'),
  birthDate: { type: 'date', exposure: 'birthDate' },
  gender: { exposure: 'open', description: "'female' or 'male'" },
  birthPlace: { exposure: 'open', description: 'doğum yeri, as typed' },
  province: { exposure: 'open', description: "il of residence, officially spelt: 'İstanbul'" },
  district: { exposure: 'open', description: "ilçe of residence, officially spelt: 'Çankaya'" },
  neighbourhood: { exposure: 'open', description: 'mahalle, as typed' },
  address: { description: 'street address' },
  postalCode: { exposure: 'open' },
  phone: { description: 'E.164 where it could be read' },
  occupation: { exposure: 'open', description: 'meslek, as typed' },
  status: { exposure: 'open', description: "'active', 'moved' or 'deceased'" },
};

/** The built-in columns of the one relation that a query can read, in the order of the sandbox's view. */
export const CITIZENS_COLUMNS: readonly SchemaColumn[] = [
  column('id', 'uuid', 'id', 'select it whenever you list people'),
  ...CITIZEN_FIELDS.map((field) => ({
    ...column(FIELDS[field].column, 'text', 'personal', FIELDS[field].label.tr.toLocaleLowerCase('tr')),
    ...DETAILS[field],
  })),
  column('version', 'integer', 'open', 'rises with each change'),
  column('created_at', 'timestamptz', 'open', 'when the record was added'),
  column('updated_at', 'timestamptz', 'open', 'when the record was last changed'),
  column(
    'neighbourhood_key',
    'text',
    'open',
    "filter and group mahalle by this: folded, with no spaces, dots or 'Mahallesi', as in 'akdere' and '100yil'",
  ),
  column(
    'household_id',
    'uuid',
    'personal',
    'shared by those who live together, null if unknown; count(DISTINCT) counts households',
  ),
  column(
    'household_size',
    'integer',
    'open',
    "the household's active members; null is unknown and not alone, so say how many those are",
  ),
];
