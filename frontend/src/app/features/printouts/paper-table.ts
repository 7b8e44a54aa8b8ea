import { Printout } from '../../api/models/printout';
import { Language } from '../../core/i18n/locale';
import { cellText } from '../../shared/result-table';
import { GroupTable } from '../reports/results/table-of-groups';

export interface PaperTable {
  /** A `number` is aligned to the right, `nowrap` stays on one line, and `long` may break within a word. */
  columns: { header: string; cellClass: 'number' | 'nowrap' | 'long' | '' }[];
  /** Totals have no number. */
  rows: { number?: number; cells: string[] }[];
}

const UNBROKEN_FIELDS = ['phone', 'nationalId'];
/** A longer word could push the table over the paper's edge. */
const LONG_WORD = /\S{25}/;

export function tableOfResidents(printout: Printout, language: Language): PaperTable {
  const { columns: keys, headers, types } = printout;
  const rows = printout.rows.map((row, index) => ({
    number: index + 1,
    cells: row.map((value, at) => cellText(value, keys[at]!, language, true)),
  }));
  const classOf = (at: number): PaperTable['columns'][number]['cellClass'] => {
    if (types[at] === 'number') return 'number';
    if (rows.some(({ cells }) => LONG_WORD.test(cells[at]!))) return 'long';
    return types[at] === 'date' || UNBROKEN_FIELDS.includes(keys[at]!) ? 'nowrap' : '';
  };
  return { columns: headers.map((header, at) => ({ header, cellClass: classOf(at) })), rows };
}

export function tableOfSummary({ nameHeaders, cellHeaders, lines }: GroupTable): PaperTable {
  return {
    columns: [
      ...nameHeaders.map((header) => ({ header, cellClass: '' as const })),
      ...cellHeaders.map((header) => ({ header, cellClass: 'number' as const })),
    ],
    rows: lines.map(({ names, cells, isTotal }, index) => ({
      number: isTotal ? undefined : index + 1,
      cells: [...names, ...cells].map(({ text }) => text),
    })),
  };
}
