export const MAX_ROWS = 100;

export type ResultCell = string | number | boolean | null;

export interface QueryResult {
  columns: string[];
  rows: ResultCell[][];
  /** The size of the whole result, or of `rows` where counting the rest would take too long. */
  rowCount: number;
  /** Whether rows, or the end of a long cell, were left out. */
  truncated: boolean;
}
