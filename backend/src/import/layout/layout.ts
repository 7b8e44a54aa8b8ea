import type { Inference } from './inferences.js';

export const PLACE_KINDS = ['province', 'district', 'neighbourhood', 'address'] as const;
export type PlaceKind = (typeof PLACE_KINDS)[number];
/** What a heading or a sheet's name says of the people under it. */
export type HeadingKind = PlaceKind | 'other';
/** From the widest to the narrowest. */
export const HEADING_KINDS: readonly HeadingKind[] = [...PLACE_KINDS, 'other'];

/** Where one list stands. A table has several if it is spread over sheets, or over blocks side by side. */
export interface ListBounds {
  sheet: number;
  headerRow: number | null;
  firstLine: number;
  /** The first column of a block, and the one after its last. */
  block?: [start: number, end: number];
  /** For each column of the table, the list's column or -1. Left out where they are the same. */
  order?: number[];
  /** The headers that the sample shows further down, each with its lines and the order of the rows after it. */
  laterHeaders?: { lines: number[]; order?: number[] }[];
}

/** The order of the columns on a line of a list, as far as the sample shows it. */
export function orderOn(line: number, list: ListBounds): number[] | undefined {
  return (list.laterHeaders?.findLast(({ lines }) => lines[0]! < line) ?? list).order;
}

/** How a file's rows become the rows of one plain table. It is decided from a sample, and is plain JSON. */
export interface Layout {
  lists: ListBounds[];
  /** The headers of the columns that the file has. */
  headers: string[];
  /** The number of those columns. Each kind of heading, and then the sheet's name, adds one after them. */
  width: number;
  headings: HeadingKind[];
  /** Present when headings lack a word such as `Mahallesi`, and are told by standing alone in this column. */
  bareHeadings?: { column: number; kind: HeadingKind };
  sheetNames?: HeadingKind;
  hasDittos: boolean;
  needsLateMerges: boolean;
  turnedOff: Inference[];
}

const ADDED_HEADERS: Readonly<Record<PlaceKind, string>> = {
  province: 'İl',
  district: 'İlçe',
  neighbourhood: 'Mahalle',
  address: 'Sokak',
};

/** The headers of the columns that the layout adds. They name their field, so they are mapped like any other. */
export function addedHeaders({ headings, sheetNames }: Layout): string[] {
  const named = (kind: HeadingKind, source: string): string =>
    kind === 'other' ? source : `${ADDED_HEADERS[kind]} (${source})`;
  return [
    ...headings.map((kind) => named(kind, 'Ara başlık')),
    ...(sheetNames ? [named(sheetNames, 'Sayfa adı')] : []),
  ];
}
