import { tidy } from '@kutuk/locale/text';
import { ColumnProfile, isPersonalFact, LOOKS, type Look } from '../mapping/column-profile.js';
import { EXACT, matchHeader } from '../mapping/header-match.js';
import type { Row } from '../readers/workbook.js';

export interface TableStart {
  /** The line of the header, or of its lower row. Null when the table has none. */
  headerRow: number | null;
  headers: string[];
  /** The first line that may hold a person. */
  firstLine: number;
  /** The header has no known word, and was told only by being unlike the rows under it. */
  isAssumed: boolean;
}

const SEARCHED_ROWS = 60;
const CONTRASTS: Look[] = ['nationalId', 'date', 'number', 'phone', 'email', 'gender', 'province'];
const PLACEHOLDER = /^(?:s[uü]tun|kolon|alan|column|col|field|unnamed|var|[cfv])[ _:]*\d+$/i;

const filledCount = ({ cells }: Row): number => cells.filter((cell) => cell.trim() !== '').length;
const textsOf = (row: Row | undefined): string[] => row?.cells.map(tidy) ?? [];

/** The number of different fields that the cells name, a doubtful one counting for a part. */
function headerScore(headers: string[]): number {
  const best = new Map<string, number>();
  for (const header of headers) {
    const match = matchHeader(header);
    if (match)
      best.set(match.field, Math.max(best.get(match.field) ?? 0, match.confidence >= 0.75 ? 1 : 0.3));
  }
  return [...best.values()].reduce((sum, weight) => sum + weight, 0);
}

/** Reads two rows as one header: `Doğum` merged over `Tarihi` and `Yeri`, or a cell merged downwards. */
function joinHeaders(upper: string[], lower: string[]): string[] {
  let group = '';
  return Array.from({ length: Math.max(upper.length, lower.length) }, (_, column) => {
    const [above = '', below = ''] = [upper[column], lower[column]];
    if (above) group = below && below !== above ? above : '';
    if (!below || !group) return below || above;
    const joined = `${group} ${below}`;
    return (matchHeader(joined)?.confidence ?? 0) >= EXACT - 0.05 ? joined : below;
  });
}

function startAt(rows: Row[], index: number, mayGoOnBelow: boolean): TableStart {
  const row = rows[index]!;
  const own = textsOf(row);
  const adjacent = (offset: number): string[] => {
    const other = rows[index + offset];
    const texts = other?.line === row.line + offset ? textsOf(other) : [];
    return texts.some(isPersonalFact) ? [] : texts;
  };
  const readings = [
    { headerRow: row.line, headers: own },
    { headerRow: row.line, headers: joinHeaders(adjacent(-1), own) },
  ];
  // A row under the header belongs to it only if it fills a gap that a merged cell leaves.
  const below = adjacent(1);
  if (mayGoOnBelow && below.some((text, column) => text && !own[column])) {
    const joined = joinHeaders(own, below);
    const known = joined.filter(
      (text, column) => below[column] && (matchHeader(text)?.confidence ?? 0) >= 0.9,
    );
    if (known.length >= below.filter(Boolean).length / 2)
      readings.push({ headerRow: row.line + 1, headers: joined });
  }
  const best = readings.reduce((a, b) => (headerScore(b.headers) >= headerScore(a.headers) + 0.7 ? b : a));
  return { ...best, firstLine: best.headerRow + 1, isAssumed: false };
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

/** The row that names the most fields, if it names enough to be believed. */
function knownHeaderIn(rows: Row[], wide: number): number | undefined {
  // A header stands above the people, so the search ends at the first identity number in a full row.
  const firstPerson = rows.findIndex(
    (row, index) => index >= wide && filledCount(row) > 2 && textsOf(row).some(LOOKS.nationalId),
  );
  const table = rows.map(textsOf);
  const scores = rows.slice(0, firstPerson < 0 ? undefined : firstPerson).map((row) => {
    const texts = textsOf(row);
    const score = texts.some(isPersonalFact) ? 0 : headerScore(withoutRecurring(texts, table));
    // `İl: | Ankara | İlçe: | Çankaya` above a table has known words too, but among other words.
    return score + score / filledCount(row) / 2;
  });
  const score = Math.max(0, ...scores);
  const best = scores.indexOf(score);
  if (score >= 2) return best;
  // One known word may be a person's name, so it counts only at the top. Titles are as wide as a narrow table.
  const isNarrow = rows.every((row) => filledCount(row) <= 2);
  const hasOnlyTitlesAbove = rows.slice(0, best).every((row) => filledCount(row) === 1);
  return score >= 1 && (best === wide || (isNarrow && best <= 3 && hasOnlyTitlesAbove)) ? best : undefined;
}

/** Finds where the table starts among a sheet's first rows, none of them blank. `chosen` overrides the search. */
export function findTableStart(sample: Row[], chosen?: number | null): TableStart {
  if (typeof chosen === 'number') {
    const index = sample.findIndex(({ line }) => line === chosen);
    if (index >= 0) return startAt(sample, index, false);
    return { headerRow: chosen, headers: [], firstLine: chosen + 1, isAssumed: false };
  }

  const rows = sample.slice(0, SEARCHED_ROWS);
  const wide = Math.max(firstWideRow(rows), 0);
  const headless = { headerRow: null, headers: [], firstLine: rows[wide]?.line ?? 1, isAssumed: false };
  if (chosen === null || rows.length === 0) return headless;

  const known = knownHeaderIn(rows, wide);
  if (known !== undefined) return startAt(rows, known, true);
  if (standsOut(rows[wide]!, rows.slice(wide + 1))) return { ...startAt(rows, wide, false), isAssumed: true };
  return headless;
}
