import { foldedWords } from '@kutuk/locale/text';
import type { Row } from '../readers/workbook.js';
import { headerKey, namesAName, sureFieldOf } from './column-order.js';

export type Block = [start: number, end: number];

const meaningOf = (header: string): string => sureFieldOf(header) ?? headerKey(header);

/** Cuts the headers where `isCut` says, and drops the empty ones at each block's end. */
function blocksAt(headers: string[], isCut: (column: number, start: number) => boolean): Block[] {
  const blocks: Block[] = [];
  headers.forEach((header, column) => {
    if (header === '') return;
    const last = blocks.at(-1);
    if (last && !isCut(column, last[0])) last[1] = column + 1;
    else blocks.push([column, column + 1]);
  });
  return blocks;
}

/** Whether two blocks mostly name the same person in a row, as they do where two tables were joined. */
function nameSamePeople(headers: string[], rows: Row[], blocks: Block[]): boolean {
  const isName = headers.map(namesAName);
  const nameIn = ({ cells }: Row, [start, end]: Block): string =>
    foldedWords(cells.filter((_, at) => at >= start && at < end && isName[at]).join(' '))
      .sort()
      .join();
  const pairs = rows.map((row) => blocks.map((block) => nameIn(row, block))).filter(([a, b]) => a && b);
  return pairs.filter(([a, b]) => a === b).length > pairs.length / 2;
}

/**
 * The blocks of a list that goes on to the right to fit a page, or none. Each block has names, and either
 * all have the same headers, or empty columns part them and they share half. A spouse's columns do neither.
 */
export function blocksOf(headers: string[], rows: Row[]): Block[] {
  const blocks = blocksByHeaders(headers, rows);
  return blocks.length > 0 && nameSamePeople(headers, rows, blocks) ? [] : blocks;
}

function blocksByHeaders(headers: string[], rows: Row[]): Block[] {
  const meanings = headers.map(meaningOf);
  const hasNames = ([start, end]: Block): boolean => headers.slice(start, end).some(namesAName);
  const meaningsIn = ([start, end]: Block): string =>
    meanings.slice(start, end).filter(Boolean).sort().join();

  const repeated = blocksAt(headers, (column, start) =>
    meanings.slice(start, column).includes(meanings[column]!),
  );
  const areEqual = repeated.every((block) => meaningsIn(block) === meaningsIn(repeated[0]!));
  if (repeated.length > 1 && areEqual && hasNames(repeated[0]!)) return repeated;

  const isEmpty = (column: number): boolean =>
    headers[column] === '' && !rows.some(({ cells }) => cells[column]?.trim());
  const apart = blocksAt(headers, (column) => isEmpty(column - 1));
  const isWhole = ([start, end]: Block): boolean =>
    ['fullName', 'givenName'].some((field) => meanings.slice(start, end).includes(field)) && end - start > 1;
  const factsIn = (block: Block): Set<string> =>
    new Set(headers.slice(...block).map((header) => (namesAName(header) ? 'name' : meaningOf(header))));
  const isLikeFirst = (block: Block): boolean => {
    const [own, first] = [factsIn(block), factsIn(apart[0]!)];
    return [...own].filter((fact) => first.has(fact)).length >= Math.min(own.size, first.size) / 2;
  };
  return apart.length > 1 && apart.every((block) => isWhole(block) && isLikeFirst(block)) ? apart : [];
}

/** Excel numbers the repeated headers of a table, as in `Ad2`. With fewer than three, they may be second names. */
export function withoutBlockNumbers(headers: string[], rows: Row[]): string[] {
  const bare = headers.map((header) => header.replace(/(?<=\p{L})[ ._]?\d\d?$/u, ''));
  if (bare.join() === headers.join() || blocksOf(headers, rows).length > 0) return headers;
  const [start = 0, end = 0] = blocksOf(bare, rows)[0] ?? [];
  return end - start >= 3 ? bare : headers;
}
