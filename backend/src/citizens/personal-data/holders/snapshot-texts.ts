import { isDay } from '@kutuk/locale/calendar';
import {
  DERIVED_COLUMNS,
  derivedColumns,
  FIELDS,
  SOURCE_FIELDS,
  type SourceValues,
} from '../../../catalogue/index.js';
import type { TenantCipher } from '../../../platform/crypto/tenant-cipher.js';
import { STRUCK } from '../mentions/strike-out.js';
import { IDENTITY_COLUMNS, MAP_COLUMNS, type Snapshot, TEXT_COLUMNS } from './history-holder.repository.js';

/** Given and family name count as one text. */
export const NAME = 'name';
export const NATIONAL_ID = 'national_id';

export function isFreeText(field: string): boolean {
  return ![NAME, NATIONAL_ID, ...IDENTITY_COLUMNS].includes(field);
}

/** An own value may name someone if it is a text, or a number as long as a phone. A day must stay a day. */
function ownText(value: unknown): string | undefined {
  if (typeof value === 'number') return /^\d{10,}$/.test(String(value)) ? String(value) : undefined;
  return typeof value === 'string' && !isDay(value) ? value : undefined;
}

/** A version's texts by field. An entry of a map has a field such as `extra.Vasi`. */
export function textsOf(snapshot: Snapshot, cipher: TenantCipher): Map<string, string> {
  const {
    given_name: given,
    family_name: family,
    national_id_sealed: sealed,
    external_id: number,
  } = snapshot;
  const entries: [string, unknown][] = [
    ...[...TEXT_COLUMNS, 'phone', 'email', 'legal_hold'].map((column): [string, unknown] => [
      column,
      snapshot[column],
    ]),
    ...MAP_COLUMNS.flatMap((column) =>
      Object.entries(snapshot[column] ?? {}).map(([key, value]): [string, unknown] => [
        `${column}.${key}`,
        column === 'custom' ? ownText(value) : value,
      ]),
    ),
    [NAME, [given, family].filter(Boolean).join(' ')],
    // The label lets even a short record number be found.
    ['external_id', typeof number === 'string' && `Kayıt no ${number}`],
    // PostgreSQL writes bytes into JSON as \x and hexadecimal digits.
    [NATIONAL_ID, typeof sealed === 'string' && cipher.openText(Buffer.from(sealed.slice(2), 'hex'))],
  ];
  return new Map(entries.filter((entry): entry is [string, string] => typeof entry[1] === 'string'));
}

/** The version with a field's text replaced. Its derived columns repeat some texts, so they are made again. */
export function withStruckText(snapshot: Snapshot, field: string, struck: string): Snapshot {
  const cleaned = withText(snapshot, field, struck);
  const sources = SOURCE_FIELDS.map((source) => [source, cleaned[FIELDS[source].column] ?? null]);
  const derived = derivedColumns(Object.fromEntries(sources) as SourceValues);
  return {
    ...cleaned,
    ...Object.fromEntries(DERIVED_COLUMNS.map(({ key, column }) => [column, derived[key]])),
  };
}

/** A name or an identifier goes as a whole. */
function withText(snapshot: Snapshot, field: string, struck: string): Snapshot {
  if (field === NAME) return { ...snapshot, given_name: STRUCK, family_name: STRUCK };
  if (field === NATIONAL_ID)
    return { ...snapshot, national_id_sealed: null, national_id_hash: null, national_id_valid: null };
  if (!isFreeText(field)) return { ...snapshot, [field]: null };
  const map = MAP_COLUMNS.find((column) => field.startsWith(`${column}.`));
  if (!map) return { ...snapshot, [field]: struck };
  const key = field.slice(map.length + 1);
  const { [key]: value, ...others } = snapshot[map] as Record<string, unknown>;
  // A number field cannot hold the struck text, so it is emptied.
  return { ...snapshot, [map]: typeof value === 'number' ? others : { ...others, [key]: struck } };
}
