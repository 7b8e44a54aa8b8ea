import type { Language, Localized } from '@kutuk/locale/language';
import { maskNationalId } from '@kutuk/locale/national-id';
import { type CitizenValues, FIELDS } from '../../catalogue/index.js';
import { NO_VALUES } from '../../citizens/index.js';
import { type ImportMessageDto, lineName } from '../../import/index.js';
import type { TenantCipher } from '../../platform/crypto/tenant-cipher.js';
import type { RowContent } from '../check-types.js';
import { REASONS, repeats, unreadableCell } from '../checks.messages.js';
import type { StoredRow } from './check-rows.repository.js';

const NO_CONTENT: RowContent = { cells: [], values: null, unreadable: [], candidates: [] };

export function contentOf({ sealed }: StoredRow, cipher: TenantCipher): RowContent {
  return sealed ? (JSON.parse(cipher.openText(sealed)) as RowContent) : NO_CONTENT;
}

export const valuesOfRow = ({ values }: Pick<RowContent, 'values'>): CitizenValues =>
  ({ ...NO_VALUES, ...values }) as CitizenValues;

export function shownValues({ values }: RowContent): Record<string, string> {
  return { ...values, ...(values?.nationalId && { nationalId: maskNationalId(values.nationalId) }) };
}

/** All that there is to say about a row. `hasRecord` tells whether the record that it found can still be read. */
export function reasonsOf(
  row: StoredRow,
  { unreadable }: RowContent,
  hasRecord: boolean,
  language: Language,
): ImportMessageDto[] {
  const main = row.verdict === 'found' && !hasRecord ? 'record_gone' : row.isSettled ? 'settled' : row.reason;
  const reasons: [code: string, text: Localized][] = main ? [[main, REASONS[main]]] : [];
  if (row.firstLine !== null) reasons.push(['repeated_row', repeats(lineName(row.firstLine, language))]);
  for (const field of unreadable) reasons.push([`unreadable:${field}`, unreadableCell(FIELDS[field].label)]);
  return reasons.map(([code, text]) => ({ code, message: text[language] }));
}
