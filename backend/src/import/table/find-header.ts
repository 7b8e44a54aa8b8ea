import { tidy } from '@kutuk/locale/text';
import { holdsGivenName, isHeaderRow } from '../layout/column-order.js';
import { asChildsOwn, joinHeaders, namesGroups, namesParts } from '../layout/two-row-header.js';
import { ColumnProfile, isPersonalFact, LOOKS, type Look } from '../mapping/column-profile.js';
import { matchHeader } from '../mapping/header-match.js';
import type { Merge, Row } from '../readers/workbook.js';

export interface TableStart {
  /** The line of the header, or of its lower row. Null when the table has none. */
  headerRow: number | null;
  headers: string[];
  /** The first line that may hold a person. */
  firstLine: number;
  /** The header has no known word, and was told only by being unlike the rows under it. */
  isAssumed: boolean;
  /** Present when the header has two rows. */
  upperRow?: number;
}

export interface HeaderRules {
  merges: Merge[];
  /** Whether a header may have two rows. */
  joinsRows: boolean;
}

const SEARCHED_ROWS = 60;
const CONTRASTS: Look[] = ['nationalId', 'date', 'number', 'phone', 'email', 'gender', 'province'];
const PLACEHOLDER = /^(?:s[uü]tun|kolon|alan|column|col|field|unnamed|var|[cfv])[ _:]*\d+$/i;

const filledCount = ({ cells }: Row): number => cells.filter((cell) => cell.trim() !== '').length;
const textsOf = (row: Row | undefined): string[] => row?.cells.map(tidy) ?? [];

/** The number of different fields that the cells name, a doubtful one counting for a part. */
function headerScore(headers: string[]): number {
  const best = new Map<string, number>();
  for (const header of asChildsOwn(headers)) {
    const match = matchHeader(header);
    if (match)
      best.set(match.field, Math.max(best.get(match.field) ?? 0, match.confidence >= 0.75 ? 1 : 0.3));
  }
  return [...best.values()].reduce((sum, weight) => sum + weight, 0);
}

export function startAt(
  rows: Row[],
  index: number,
  mayGoOnBelow: boolean,
  { merges, joinsRows }: HeaderRules,
): TableStart {
  const row = rows[index]!;
  const own = textsOf(row);
  const adjacent = (offset: number): string[] => {
    const other = rows[index + offset];
    const texts = joinsRows && other?.line === row.line + offset ? textsOf(other) : [];
    return texts.some(isPersonalFact) ? [] : texts;
  };
  const mergesOn = (line: number): Merge[] => merges.filter((merge) => merge.line === line);
  const start = (headerRow: number, headers: string[]): TableStart => ({
    headerRow,
    headers,
    firstLine: headerRow + 1,
    isAssumed: false,
    ...(headers !== own && { upperRow: headerRow - 1 }),
  });

  const [above, below] = [adjacent(-1), adjacent(1)];
  const withBelow = joinHeaders(own, below, mergesOn(row.line));
  if (mayGoOnBelow && namesParts(own, below, withBelow)) return start(row.line + 1, withBelow);
  const withAbove = joinHeaders(above, own, mergesOn(row.line - 1));
  const isBetter = headerScore(withAbove) >= headerScore(own) + 0.7 || namesGroups(above, own, withAbove);
  return start(row.line, isBetter ? withAbove : own);
}

/** Whether a row is plain words above columns of numbers, dates or the like. */
function standsOut(row: Row, below: Row[]): boolean {
  const texts = textsOf(row);
  if (texts.some(isPersonalFact)) return false;
  if (texts.filter((text) => PLACEHOLDER.test(text)).length > filledCount(row) / 2) return true;
  let unlike = 0;
  let alike = 0;
  texts.forEach((text, column) => {
    const profile = new ColumnProfile(
      column,
      '',
      below.map(({ cells }) => tidy(cells[column] ?? '')),
    );
    const look = text ? CONTRASTS.find((one) => profile.share(one) >= 0.7) : undefined;
    if (!look) return;
    if (LOOKS[look](text) || /\d{3}/.test(text)) alike++;
    else unlike++;
  });
  return unlike > alike && !texts.some((text) => LOOKS.givenName(text) && text.length > 2);
}

/** The first row that is about as wide as the table, which the titles above it are not. */
function firstWideRow(rows: Row[]): number {
  const counts = rows.map(filledCount);
  const usual = counts.toSorted((a, b) => a - b)[Math.floor(counts.length / 2)]!;
  return rows.findIndex((row, index) => {
    const texts = textsOf(row);
    if (/^(#|sep=|```)/.test(texts[0] ?? '') && counts[index]! < Math.max(usual, 2)) return false;
    return counts[index]! > usual / 2 || texts.some(LOOKS.nationalId);
  });
}

/** The row's texts, less those that other rows have in the same column too, as `Anne` in a list of relatives. */
function withoutRecurring(texts: string[], table: string[][]): string[] {
  // A printed list repeats its whole header on every page.
  const others = table.filter((other) => other.join() !== texts.join());
  const often = Math.max(2, others.length / 10);
  return texts.filter((text, column) => others.filter((other) => other[column] === text).length < often);
}

function hasPeopleBetween(rows: Row[], first: number, last: number): boolean {
  return rows
    .slice(first + 1, last)
    .some(
      (row) =>
        filledCount(row) > 1 && textsOf(row).some((text) => LOOKS.givenName(text) || isPersonalFact(text)),
    );
}

/** The row that names the most fields, if it names enough to be believed. */
function knownHeaderIn(rows: Row[], wide: number): number | undefined {
  // A header stands above the people, so the search ends at the first identity number in a full row.
  const firstPerson = rows.findIndex(
    (row, index) => index >= wide && filledCount(row) > 2 && textsOf(row).some(LOOKS.nationalId),
  );
  const table = rows.map(textsOf);
  const named = table.findIndex((texts) => isHeaderRow(texts));
  const scores = rows.slice(0, firstPerson < 0 ? undefined : firstPerson).map((row, index) => {
    const texts = textsOf(row);
    // A person's notes may be header words, as in a list of what is missing from each file.
    const isPerson =
      texts.some(isPersonalFact) || (index > named && holdsGivenName(table[named] ?? [], texts));
    const score = isPerson ? 0 : headerScore(withoutRecurring(texts, table));
    // `İl: | Ankara | İlçe: | Çankaya` above a table has known words too, but among other words.
    return score + score / filledCount(row) / 2;
  });
  const score = Math.max(0, ...scores);
  const best = scores.indexOf(score);
  // A later list's header may name more fields than the first one's, which still starts the table.
  const first = scores.findIndex(
    (one, index) => one >= 2 && isHeaderRow(rows[index]!.cells) && filledCount(rows[index]!) <= 2 * one,
  );
  if (score >= 2) return first >= 0 && first < best - 1 && hasPeopleBetween(rows, first, best) ? first : best;
  // One known word may be a person's name, so it counts only at the top. Titles are as wide as a narrow table.
  const isNarrow = rows.every((row) => filledCount(row) <= 2);
  const hasOnlyTitlesAbove = rows.slice(0, best).every((row) => filledCount(row) === 1);
  return score >= 1 && (best === wide || (isNarrow && best <= 3 && hasOnlyTitlesAbove)) ? best : undefined;
}

/** Finds where the table starts among a sheet's first rows, none of them blank. `chosen` overrides the search. */
export function findTableStart(
  sample: Row[],
  chosen: number | null | undefined,
  rules: HeaderRules,
): TableStart {
  if (typeof chosen === 'number') {
    const index = sample.findIndex(({ line }) => line === chosen);
    if (index >= 0) return startAt(sample, index, false, rules);
    return { headerRow: chosen, headers: [], firstLine: chosen + 1, isAssumed: false };
  }

  const rows = sample.slice(0, SEARCHED_ROWS);
  const wide = Math.max(firstWideRow(rows), 0);
  const headless = { headerRow: null, headers: [], firstLine: rows[wide]?.line ?? 1, isAssumed: false };
  if (chosen === null || rows.length === 0) return headless;

  const known = knownHeaderIn(rows, wide);
  if (known !== undefined) return startAt(rows, known, true, rules);
  if (standsOut(rows[wide]!, rows.slice(wide + 1)))
    return { ...startAt(rows, wide, false, rules), isAssumed: true };
  return headless;
}
