import { findDistrict, findProvince } from '@kutuk/locale/places';
import { fold } from '@kutuk/locale/text';
import { type Content, onlyInFull, personal, verbatim } from '../../ai/index.js';
import type { Catalogue } from '../../catalogue/index.js';
import type { QuestionQuery } from '../../questions/index.js';
import type { Rows } from '../queries/dto/shown-result.dto.js';

export const WITHHELD = '(withheld)';
/** The most characters of a result that are sent to a model. */
const MAX_SENT_LENGTH = 12_000;
/** A figure of ten digits may be a phone number, as the largest value of an own field is. */
const SMALLEST_HIDDEN_FIGURE = 1e9;
const DAY_OR_MOMENT = /^\d{4}-\d\d(-\d\d(T[\d:.+-]+)?)?$/;

export interface Shape {
  readonly isPerPerson: boolean;
  /** For each column, whether it can hold no personal value. */
  readonly isOpen: readonly boolean[];
}

/**
 * Returns a test of whether the model wrote a text in the query itself, and did not get it through a placeholder.
 * A part of a hidden value fails the test too, because the parser splits an unquoted value into tokens.
 */
export function ownTextTest(sql: string, hiddenValues: readonly string[]): (text: string) => boolean {
  const folded = fold(sql).replaceAll("''", "'");
  const secrets = hiddenValues.map(fold).filter((value) => folded.includes(value));
  return (text) => {
    const own = fold(text).replaceAll("''", "'");
    return own === '' || secrets.every((secret) => !own.includes(secret) && !secret.includes(own));
  };
}

/** An error's detail quotes the query, and so perhaps a value that the model has not seen. */
export function cleanDetail(detail: string, isOwnText: (text: string) => boolean): string {
  const cleaned = detail.replace(/"([^"]*)"/g, (quoted, text: string) => (isOwnText(text) ? quoted : '"…"'));
  return isOwnText(cleaned) ? cleaned : '';
}

/** Free text still passes the gateway's redaction, in case a name was typed into the wrong column. */
export function openCell(cell: unknown): Content {
  if (typeof cell === 'number' && cell >= SMALLEST_HIDDEN_FIGURE) return personal('VALUE', String(cell));
  if (typeof cell !== 'string') return cell as Content;
  const isKnown =
    DAY_OR_MOMENT.test(cell) || findProvince(cell)?.name === cell || findDistrict(cell) === cell;
  return isKnown ? verbatim(cell) : cell;
}

/** The built-in fields whose values say little about one person. A field that is added later is personal until it is named here. */
const OPEN_FIELDS =
  `gender status province district neighbourhood birthPlace occupation postalCode age ageGroup birthYear
  birthDecade birthMonth householdSize createdAt createdMonth updatedAt`.split(/\s+/);

/** What a model may see of a typed summary. It follows the rules for SQL, where an own text or number is personal too. */
export function shapeOfSummary(
  { groupBy, measures }: Pick<QuestionQuery, 'groupBy' | 'measures'>,
  catalogue: Catalogue,
): Shape {
  const isOpen = (key: string): boolean => {
    const own = catalogue.find(key)?.own;
    return own ? own.type !== 'text' : OPEN_FIELDS.includes(key);
  };
  const isOpenGroup = (key: string): boolean => isOpen(key) && catalogue.find(key)?.own?.type !== 'number';
  const figures = measures.map(
    ({ fn, field }) => field === undefined || fn === 'count' || fn === 'distinct' || isOpen(field),
  );
  return {
    isPerPerson: !groupBy.every(isOpenGroup),
    isOpen: [...groupBy.map(isOpenGroup), ...(figures.length > 0 ? figures : [true])],
  };
}

function withinLength(rows: readonly unknown[][]): unknown[][] {
  let length = 0;
  return rows.filter((row) => (length += JSON.stringify(row).length) <= MAX_SENT_LENGTH);
}

/** What a model is told of a result: all of it in `full` mode, and else only counts, groups and refs. */
export function disclose(result: Rows, shape: Shape, refOf: (row: number) => string): object {
  const { columns, rowCount, truncated, citizenIds } = result;
  const rows = withinLength(result.rows);
  // If the guard counted the columns wrongly, its verdict on each of them is unreliable, so all are withheld.
  const isGroups = !shape.isPerPerson && shape.isOpen.length === columns.length;
  const groups = rows.map((row) =>
    row.map((cell, index) => (shape.isOpen[index] ? openCell(cell) : WITHHELD)),
  );
  const withheld = verbatim('These rows are about people. The user sees them; you do not.');
  return {
    columns,
    rowCount,
    truncated: truncated || rows.length < result.rows.length,
    rows: onlyInFull(rows, isGroups ? groups : withheld),
    refs: verbatim(citizenIds?.map((id, row) => id && refOf(row))),
  };
}
