import { foldedWords, tidy } from '@kutuk/locale/text';
import { isPersonalFact, LOOKS } from '../mapping/column-profile.js';
import { isAnotherPersons, matchHeader } from '../mapping/header-match.js';
import type { ImportField } from '../mapping/mapping.js';
import type { Row } from '../readers/workbook.js';
import type { ListBounds } from './layout.js';

const NAME_FIELDS: readonly (ImportField | undefined)[] = ['givenName', 'familyName', 'fullName'];
/** Spares most rows the matching of their cells. It is tested on folded words. */
const MAY_NAME_A_NAME = /\b(?:adi?|isim|ismi)\b|soy(?:ad|is)|name/;

export const headerKey = (header: string): string => foldedWords(header).join('');

export function sureFieldOf(header: string): ImportField | undefined {
  const match = matchHeader(header);
  return match && match.confidence >= 0.9 ? match.field : undefined;
}

export const namesAName = (header: string): boolean => NAME_FIELDS.includes(sureFieldOf(header));

/** Whether a row has a known given name under these headers, which makes it a person whatever else it says. */
export function holdsGivenName(headers: string[], cells: string[]): boolean {
  return cells.some(
    (cell, column) => LOOKS.givenName(cell) && namesAName(headers[column] ?? '') && !isAnotherPersons(cell),
  );
}

/** Whether a row among the people is the header of a list. `key` is the row's folded words. */
export function isHeaderRow(cells: string[], key = foldedWords(cells.join(' ')).join(' ')): boolean {
  if (!MAY_NAME_A_NAME.test(key)) return false;
  const texts = cells.map(tidy).filter(Boolean);
  const fields = new Set(texts.flatMap((text) => sureFieldOf(text) ?? []));
  return fields.size >= 2 && texts.some(namesAName) && !texts.some(isPersonalFact);
}

/**
 * For each column of the table, the column of another list that holds the same, or -1. The other list's
 * remaining columns follow. Undefined where nothing has to move.
 */
export function orderFor(table: string[], other: string[]): number[] | undefined {
  const order = table.map(() => -1);
  const isUnknown = !table.some(namesAName) || !other.some(namesAName);
  const ways: ((header: string, column: number) => string | number | undefined)[] = [
    (header) => headerKey(header) || undefined,
    sureFieldOf,
    (header, column) => (isUnknown || header === '' ? column : undefined),
  ];
  for (const way of ways) {
    const names = other.map(way);
    table.map(way).forEach((name, column) => {
      if (name === undefined || order[column] !== -1) return;
      order[column] = names.findIndex((one, source) => one === name && !order.includes(source));
    });
  }
  order.push(...[...other.keys()].filter((source) => !order.includes(source)));
  const staysPut = (source: number, column: number): boolean =>
    source === column || (source === -1 && column >= other.length);
  return order.every(staysPut) ? undefined : order;
}

/** The table's headers, followed by those that only the other list has. */
export function withHeadersOf(table: string[], other: string[]): string[] {
  const added = (orderFor(table, other) ?? [...other.keys()])
    .slice(table.length)
    .map((source) => other[source]!);
  return [...table, ...added.slice(0, added.findLastIndex(Boolean) + 1)];
}

/** The row with the cells of these columns. A column of -1 is empty. */
function withColumns(row: Row, sources: number[]): Row {
  const moved: Row = { ...row, cells: sources.map((source) => row.cells[source] ?? '') };
  const { numbers } = row;
  if (!numbers) return moved;
  const entries = sources.flatMap((source, column) =>
    source in numbers ? [[column, numbers[source]!] as const] : [],
  );
  return { ...moved, numbers: Object.fromEntries(entries) };
}

/** Cells beyond the list's header stay at the end, where they count as surplus. */
export function reordered(row: Row, order: number[] | undefined): Row {
  if (!order) return row;
  const beyond = [...row.cells.keys()].slice(Math.max(...order) + 1);
  return withColumns(row, [...order, ...beyond]);
}

export function inBlock(rows: Row[], block: ListBounds['block']): Row[] {
  if (!block) return rows;
  const columns = Array.from({ length: block[1] - block[0] }, (_, offset) => block[0] + offset);
  return rows.map((row) => withColumns(row, columns));
}
