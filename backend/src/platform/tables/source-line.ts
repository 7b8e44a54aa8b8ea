// An import knows a row by one number. In a file of several lists, that number also says which list.
const LINES_PER_LIST = 10_000_000;

/** With more lists, the number would not fit in an integer column. */
export const MAX_LISTS = 200;

export const sourceLine = (list: number, line: number): number => list * LINES_PER_LIST + line;

/** The list from 0, and the line as its sheet shows it. */
export const placeOfLine = (stored: number): { list: number; line: number } => ({
  list: Math.floor(stored / LINES_PER_LIST),
  line: stored % LINES_PER_LIST,
});
