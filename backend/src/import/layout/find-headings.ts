import { type ColumnProfile, isPersonalFact, LOOKS } from '../mapping/column-profile.js';
import type { Mapping } from '../mapping/mapping.js';
import type { Row } from '../readers/workbook.js';
import { isHeaderRow } from './column-order.js';
import { headingIn, isNameColumn, loneText, mayBeBareHeading, placesIn } from './headings.js';
import { HEADING_KINDS, type HeadingKind, type Layout, PLACE_KINDS } from './layout.js';
import { numbersColumns } from './column-numbers.js';
import { placeKindOf } from './place-names.js';

/** The sampled rows of one list, in the table's order of columns. */
export interface ListRows {
  above: Row[];
  body: Row[];
}

const isUpperCase = (text: string): boolean => !/\p{Ll}/u.test(text);

/** The rows with one text that people follow. */
function loneRows(body: Row[]): { text: string; column: number; index: number }[] {
  const lones = body.map(({ cells }) => loneText(cells));
  const lastFull = lones.lastIndexOf(undefined);
  return lones.flatMap((lone, index) => (lone && index < lastFull ? [{ ...lone, index }] : []));
}

/** Headings without a telling word count only if the list opens with one, and they cannot be people. */
function bareHeadingsOf(bodies: Row[][], columns: ColumnProfile[], mapping: Mapping): Layout['bareHeadings'] {
  const lones = bodies.flatMap(loneRows);
  if (lones[0]?.index !== 0) return undefined;
  const { column } = lones[0];
  const isAmongNames = isNameColumn(mapping, column);
  const inColumn = lones.filter((lone) => lone.column === column);
  const names = inColumn
    .map(({ text }) => text)
    .filter((text) => !placesIn(text) && mayBeBareHeading(text, isAmongNames));
  if (names.length === 0 || inColumn.length < 2) return undefined;

  const kind = placeKindOf(
    inColumn.map(({ text }) => text).filter((text) => names.includes(text) || placesIn(text)),
  );
  const others = columns[column]?.values.filter((text) => !names.includes(text)) ?? [];
  const standOut = names.every(isUpperCase) && others.filter(isUpperCase).length < others.length / 2;
  const isThin = lones.length > bodies.flat().length / 2;
  const areOthersFull = bodies.flat().every(({ cells }) => loneText(cells) ?? cells.some(isPersonalFact));
  const areNoPeople = standOut || (areOthersFull && !names.some(LOOKS.familyName));
  if (isAmongNames && (isThin || !(kind ?? areNoPeople))) return undefined;
  // Beside headings that say `Mahallesi`, a bare one may as well part the women from the men.
  const isPlace = kind && (names.length === inColumn.length || placeKindOf([...names, ...names]));
  return { column, kind: isPlace ? kind : 'other' };
}

/** Which kinds of heading stand between the groups of a sampled table. */
export function findHeadings(
  lists: ListRows[],
  columns: ColumnProfile[],
  mapping: Mapping,
  isWhole: boolean,
): Pick<Layout, 'headings' | 'bareHeadings'> {
  const bodies = lists.map(({ body }) =>
    body.filter(({ cells }) => !numbersColumns(cells) && !isHeaderRow(cells)),
  );
  const isMostlyEmpty = (column: number): boolean => {
    const cells = columns[column]?.cells ?? [];
    return bodies.flat().filter((row) => row.cells[column] && !loneText(row.cells)).length < cells.length / 2;
  };
  const kinds = new Set<HeadingKind>();
  for (const { text, column } of bodies.flatMap(loneRows)) {
    const places = headingIn(text) ?? {};
    const isOwnColumn =
      PLACE_KINDS.some((kind) => kind in places && mapping[kind] === column) && !isMostlyEmpty(column);
    if (!isOwnColumn) for (const kind of HEADING_KINDS) if (kind in places) kinds.add(kind);
  }
  // A title is the first heading where another list has one too, or where the next may lie beyond the sample.
  const titled = lists.filter(({ above }) =>
    above.some(({ cells }) => placesIn(loneText(cells)?.text ?? '')?.neighbourhood),
  );
  if (titled.length > (isWhole ? 1 : 0) && mapping.neighbourhood === undefined) kinds.add('neighbourhood');

  const bareHeadings = bareHeadingsOf(bodies, columns, mapping);
  if (bareHeadings) kinds.add(bareHeadings.kind);
  return { headings: [...kinds], ...(bareHeadings && { bareHeadings }) };
}
