// The form stores some values that the importer would clean, such as the occupation "Yok" or the birthplace
// "Antep". A row of an export is therefore also matched by a hash of its cells as they are written.
// The two functions here must give the same hash for a record and for its exported row.
import { createHash } from 'node:crypto';
import { isDay } from '@kutuk/locale/calendar';
import { EXPORT_FIELDS, FIELDS, textOfCell } from '../../catalogue/index.js';
import type { CleaningRules, CleanRecord } from '../cleaning/row-cleaner.js';

const KEY_FIELDS = EXPORT_FIELDS.filter((field) => field !== 'nationalId');
const KEY_BYTES = 16;
const SEPARATOR = '\x1f';
const MASKED = '*';
/** A file may change the headers, spaces and line ends of extra data, so only its plain letters and digits count. */
const NOT_COMPARED = /[^0-9A-Za-z]+/g;

export function exportKey(
  { values, hasMaskedNumber }: CleanRecord,
  cells: string[],
  numberHash: Buffer | null,
  { isFromText, exportedOwnColumns = [] }: CleaningRules,
): Buffer {
  const fields = KEY_FIELDS.map((field) => {
    const text = textOfCell(cells[EXPORT_FIELDS.indexOf(field)], isFromText);
    const isCleaned = field === 'gender' || field === 'status' || (field === 'birthDate' && !isDay(text));
    return isCleaned ? (values[field] ?? '') : text;
  });
  const number = hasMaskedNumber ? MASKED : (numberHash?.toString('hex') ?? '');
  const extra = cells
    .filter((_, at) => at >= EXPORT_FIELDS.length && !exportedOwnColumns.includes(at))
    .map((cell) => cell.replace(NOT_COMPARED, ''))
    .filter(Boolean)
    .sort()
    .join(',');
  return createHash('sha256')
    .update([...fields, number, extra].join(SEPARATOR))
    .digest()
    .subarray(0, KEY_BYTES);
}

/** The keys of the record `c`, with and without its extra data. Both arguments are SQL conditions. */
export function exportKeysSql(isNumberless: string, isMasked: string): string[] {
  const fields = KEY_FIELDS.map((field) =>
    field === 'birthDate' ? `to_char(c.birth_date, 'YYYY-MM-DD')` : `c.${FIELDS[field].column}`,
  );
  const extra = `(SELECT string_agg(v, ',' ORDER BY v COLLATE "C")
    FROM (SELECT regexp_replace(value, '${NOT_COMPARED.source}', '', 'g') AS v FROM jsonb_each_text(c.extra)) cells WHERE v <> '')`;
  const key = (when: string, ...rest: string[]): string => {
    const text = `array_to_string(ARRAY[${[...fields, ...rest].join(', ')}], chr(${SEPARATOR.charCodeAt(0)}), '')`;
    return `CASE WHEN ${when} THEN substr(sha256(convert_to(${text}, 'UTF8')), 1, ${KEY_BYTES}) END`;
  };
  const withNumber = (when: string, number: string): string[] => [
    key(when, number, 'NULL'),
    key(`${when} AND c.extra IS NOT NULL`, number, extra),
  ];
  return [
    ...withNumber(isNumberless, `encode(c.national_id_hash, 'hex')`),
    ...withNumber(isMasked, `'${MASKED}'`),
  ];
}
