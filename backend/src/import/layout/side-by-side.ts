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

/**
 * The blocks of a list that goes on to the right to fit a page, or none. Each block has names, and either
 * all have the same headers or empty columns part them. A spouse's columns beside a person's do neither.
 */
export function blocksOf(headers: string[], rows: Row[]): Block[] {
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
  return apart.length > 1 && apart.every(isWhole) ? apart : [];
}
