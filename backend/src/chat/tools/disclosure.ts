import { type Content, onlyInFull, verbatim } from '../../ai/index.js';
import { findDistrict, findProvince } from '@kutuk/locale/places';
import { fold } from '@kutuk/locale/text';
import type { Rows } from '../queries/query.schemas.js';

const WITHHELD = '(withheld)';
/** Of the rows that the user sees, the most characters that go to a model. */
const MAX_SENT_LENGTH = 12_000;
const DAY_OR_MOMENT = /^\d{4}-\d\d(-\d\d(T[\d:.+-]+)?)?$/;

export interface Shape {
  readonly isPerPerson: boolean;
  /** For each column, whether it can hold no personal value. */
  readonly isOpen: readonly boolean[];
}

/**
 * Tells the texts of a query that the model wrote from those that were put in for its placeholders.
 * A piece of a hidden value counts too, since one that stands outside quotes falls apart into tokens.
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
  if (typeof cell !== 'string') return cell as Content;
  const isKnown =
    DAY_OR_MOMENT.test(cell) || findProvince(cell)?.name === cell || findDistrict(cell) === cell;
  return isKnown ? verbatim(cell) : cell;
}

function withinLength(rows: readonly unknown[][]): unknown[][] {
  let length = 0;
  return rows.filter((row) => (length += JSON.stringify(row).length) <= MAX_SENT_LENGTH);
}

/** What a model is told of a result: all of it in `full` mode, and else only counts, groups and refs. */
export function disclose(result: Rows, shape: Shape, refOf: (row: number) => string): Content {
  const { columns, rowCount, truncated, citizenIds } = result;
  const rows = withinLength(result.rows);
  // Should the guard have miscounted the columns, it cannot be trusted about any of them.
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
