import { foldedWords } from '@kutuk/locale/text';
import { MAX_LISTS } from '../../platform/tables/source-line.js';
import { headerKey } from '../layout/column-order.js';
import type { HeadingKind } from '../layout/layout.js';
import { placeKindOf } from '../layout/place-names.js';
import { identifiesPeople } from '../mapping/mapping.js';
import { ReadError } from '../readers/read-error.js';
import { invalidOption } from '../readers/readers.messages.js';
import type { Workbook } from '../readers/workbook.js';
import type { Overrides } from './analysis.js';
import { mappingOf, type SampledTable, sampleTable } from './sample-table.js';
import { missingSheet } from './table.messages.js';

const ROWS_TO_COMPARE_SHEETS = 80;
/** A sheet with one of these words in its name is a copy, a period or a sum, and no place. It matches folded words. */
const NO_PLACE =
  /\b(?:sayfa|sheet|tablo|table|liste|list|tum|hepsi|genel|toplam|ozet|icmal|all|ornek|yedek|kopya|copy|eski$|old)|\b20\d\d\b/;

interface Candidate {
  sheet: number;
  name: string;
  hidden: boolean;
  score: number;
  table: SampledTable;
}

export interface SheetChoice {
  sheets: number[];
  /** Present when the sheets' names make a column. */
  sheetNames?: HeadingKind;
  /** The sheets were taken together without being asked for. */
  isJoined: boolean;
  /** The sheets that hold a list and are not read. */
  others: Pick<Candidate, 'hidden'>[];
}

async function candidatesIn(
  workbook: Workbook,
  { turnedOff }: Overrides,
): Promise<{ lists: Candidate[]; fallback: number }> {
  const lists: Candidate[] = [];
  let fallback: number | undefined;
  let failure: ReadError | undefined;
  for (const [sheet, { name, hidden }] of workbook.sheets.slice(0, MAX_LISTS).entries()) {
    try {
      const table = await sampleTable(workbook, { sheets: [sheet] }, { turnedOff }, ROWS_TO_COMPARE_SHEETS);
      const { rows, suggestions, estimatedRows } = table;
      if (rows.length > 0) fallback ??= sheet;
      if (rows.length === 0 || !identifiesPeople(mappingOf(suggestions))) continue;
      // Size counts too, or a filled-in example would beat the list that it explains.
      const fields = suggestions.reduce((sum, { confidence }) => sum + confidence, 0);
      const score = (Math.min(fields, 5) + Math.log10(estimatedRows)) * (hidden ? 0.1 : 1);
      lists.push({ sheet, name, hidden, score, table });
    } catch (error) {
      // A sheet beyond the limits matters only when no other holds the list.
      if (!(error instanceof ReadError) || error.code !== 'too_large') throw error;
      failure ??= error;
    }
  }
  if (lists.length === 0 && failure) throw failure;
  return { lists, fallback: fallback ?? 0 };
}

/** Whether the sheet itself calls its name a neighbourhood, in a title or in the column for it. */
function namesItsNeighbourhood({ name, table }: Candidate): boolean {
  const key = headerKey(name);
  const titles = table.top.filter(({ line }) => line < (table.headerRow ?? 0)).flatMap(({ cells }) => cells);
  const values = table.columns[mappingOf(table.suggestions).neighbourhood ?? -1]?.values ?? [];
  return (
    titles.some((title) => ['mah', 'koyu'].some((word) => headerKey(title).includes(key + word))) ||
    (key !== '' && values.length > 0 && values.every((value) => headerKey(value).startsWith(key)))
  );
}

function kindOfNames(lists: Candidate[]): HeadingKind {
  if (lists.length > 0 && lists.every(namesItsNeighbourhood)) return 'neighbourhood';
  return placeKindOf(lists.map(({ name }) => name)) ?? 'other';
}

/** The visible sheets that have the same fields as the best one, and may be named after places. */
function siblingsOf(best: Candidate, lists: Candidate[]): Candidate[] {
  const fieldsOf = ({ table }: Candidate): string =>
    table.suggestions
      .filter(({ column }) => column < table.layout.width)
      .map(({ field }) => field)
      .sort()
      .join();
  return lists.filter(
    (list) =>
      !list.hidden && fieldsOf(list) === fieldsOf(best) && !NO_PLACE.test(foldedWords(list.name).join(' ')),
  );
}

/** The sheets that the user chose; else those of a workbook with one for each place; else the likeliest list. */
export async function chooseSheets(workbook: Workbook, overrides: Overrides): Promise<SheetChoice> {
  const asked = overrides.sheetsRead ?? (overrides.sheet === undefined ? undefined : [overrides.sheet]);
  const missing = asked?.find((sheet) => sheet >= workbook.sheets.length);
  if (missing !== undefined) throw invalidOption(missingSheet(missing));
  if (workbook.sheets.length === 1 && !overrides.sheetsRead)
    return { sheets: [0], isJoined: false, others: [] };

  const { lists, fallback } = await candidatesIn(workbook, overrides);
  // Where sheets score nearly the same, users expect the first.
  const highest = Math.max(...lists.map(({ score }) => score));
  const best = lists.find(({ score }) => score >= highest - 0.25);
  const siblings =
    best && !asked && !overrides.turnedOff?.includes('sheets_joined') ? siblingsOf(best, lists) : [];
  const isJoined = siblings.length > 1 && siblings.includes(best!) && kindOfNames(siblings) !== 'other';
  const sheets = asked ?? (isJoined ? siblings.map(({ sheet }) => sheet) : [best?.sheet ?? fallback]);

  const isList = ({ score, table }: Candidate): boolean =>
    score >= highest / 2 ||
    identifiesPeople(mappingOf(table.suggestions.filter(({ confidence }) => confidence >= 0.75)));
  const read = lists.filter(({ sheet }) => sheets.includes(sheet));
  return {
    sheets,
    ...((isJoined || overrides.sheetsRead) && { sheetNames: kindOfNames(read) }),
    isJoined,
    others: lists.filter((list) => !read.includes(list) && isList(list)),
  };
}
