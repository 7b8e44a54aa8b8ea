import { DelimitedParser, type Dialect } from './delimited-parser.js';
import type { TextPiece } from './encoding.js';
import { ReadError } from './read-error.js';
import type { RowBatch } from './workbook.js';

/** In the order in which they win a tie: a comma is the likeliest to be part of a value. */
const USUAL_SEPARATORS = ['\t', ';', '|', ','] as const;
const RARE_SEPARATORS = ['~', '^', ':', ' '] as const;
export const SEPARATORS = [...USUAL_SEPARATORS, ...RARE_SEPARATORS] as const;

const SAMPLED_LINES = 200;

function linesOf(head: string): string[] {
  // Separators and line ends inside quotes say nothing about the file.
  const unquoted = head.replace(/(?<=^|[\t;|,] ?)"(?:[^"]|""){0,10000}"(?= *(?:$|[\t;|,]))/gm, 'x');
  return unquoted
    .split(/\r\n?|\n/)
    .filter((line) => line.trim() !== '')
    .slice(0, SAMPLED_LINES);
}

/** The commonest number of cells, and the shares of lines that have that many and more than one. */
function regularityOf(lines: string[], separator: string): { width: number; regular: number; split: number } {
  const frequencies = new Map<number, number>();
  for (const line of lines) {
    const width = line.split(separator).length;
    if (width > 1) frequencies.set(width, (frequencies.get(width) ?? 0) + 1);
  }
  const [width, most] = [...frequencies].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0] ?? [1, 0];
  const split = [...frequencies.values()].reduce((sum, count) => sum + count, 0);
  return { width, regular: most / lines.length, split: split / lines.length };
}

function separatorOf(head: string): string {
  const declared = /^"?sep=(.)"?[\r\n]/i.exec(head)?.[1];
  if (declared) return declared;
  const lines = linesOf(head);
  const [best] = USUAL_SEPARATORS.map((separator) => {
    const { width, regular, split } = regularityOf(lines, separator);
    // Two cells in a line may come from a stray character. Any width from three up scores the same.
    return { separator, split, score: (regular + split) * (width > 2 ? 1 : 0.8) };
  }).sort((a, b) => b.score - a.score);
  if (best!.split >= 0.5) return best!.separator;

  const rare = RARE_SEPARATORS.find((separator) => {
    const { width, regular } = regularityOf(lines, separator);
    // Spaces also separate the words of a single column of names.
    return regular >= 0.9 && (separator !== ' ' || (width > 2 && /\d/.test(head)));
  });
  return rare ?? best!.separator;
}

function quoteOf(head: string, separator: string): string {
  const cells = head
    .slice(0, 4096)
    .split(/[\r\n]+/)
    .flatMap((line) => line.split(separator));
  const singleQuoted = cells.filter((cell) => /^ *'.*' *$/.test(cell)).length;
  if (singleQuoted < cells.length / 3) return '"';
  try {
    new DelimitedParser({ separator, quote: "'" }).push(head, false);
    return cells.some((cell) => cell.startsWith('"')) ? '"' : "'";
  } catch (error) {
    if (error instanceof ReadError) return '"';
    throw error;
  }
}

export function detectDialect(head: string, separator: string = separatorOf(head)): Dialect {
  return { separator, quote: quoteOf(head, separator) };
}

/** Excel saves a CSV that it opened in one column with each whole line in quotes. This is the dialect inside them. */
export function wrappedDialect(head: string): Dialect | undefined {
  const lines = head
    .split(/[\r\n]+/, SAMPLED_LINES)
    .slice(0, head.length > 100_000 ? -1 : undefined)
    .filter(Boolean);
  if (!lines.every((line) => /^"(?:[^"]|"")*"$/.test(line))) return undefined;
  const inner = lines.map((line) => line.slice(1, -1).replaceAll('""', '"')).join('\n');
  const dialect = detectDialect(inner);
  const { width, regular } = regularityOf(linesOf(inner), dialect.separator);
  return width > 2 && regular >= 0.9 && dialect.separator !== ' ' ? dialect : undefined;
}

export async function* unwrapped(pieces: AsyncIterable<TextPiece>): AsyncGenerator<TextPiece> {
  for await (const { rows, progress } of delimitedRows(pieces, { separator: '\0', quote: '"' })) {
    yield { text: rows.map(({ cells }) => `${cells.join('')}\n`).join(''), progress };
  }
}

export async function* delimitedRows(
  pieces: AsyncIterable<TextPiece>,
  dialect: Dialect,
): AsyncGenerator<RowBatch> {
  const parser = new DelimitedParser(dialect);
  for await (const { text, progress } of pieces) {
    const isLast = progress === 1;
    // DOS programs end a file with Ctrl-Z.
    yield { rows: parser.push(isLast && text.endsWith('\x1a') ? text.slice(0, -1) : text, isLast), progress };
  }
}
