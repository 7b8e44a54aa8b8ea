import { addYears, today } from '@kutuk/locale/calendar';
import { memoize } from '@kutuk/locale/memoize';
import { fold } from '@kutuk/locale/text';
import { cleanAmount, type NumberRules } from './cells/amounts.js';
import { type Cleaned, isSpreadsheetError, meansEmpty, UNREADABLE } from './cells/cell-text.js';
import { choiceIds, labelsIn } from './cells/choice-labels.js';
import { cleanDate, type DateOrder } from './cells/dates.js';
import { yesOrNo } from './cells/yes-no.js';
import { MAX_TEXT_LENGTH } from './citizen-fields.js';
import type { Slot } from './own-field.js';
import type { StoredValue } from './own-values.js';

/** A cell's tidied text, or the number that a spreadsheet holds in it. */
export type Cell = string | number;

/** What is decided once for a column, by a `ColumnSurvey`. It is plain JSON. */
export interface ColumnStyle extends NumberRules {
  dateOrder: DateOrder;
  date1904: boolean;
}

/** Gives null for an empty cell, and `UNREADABLE` for one that does not fit. */
export type OwnValueReader = (cell: Cell) => Cleaned<StoredValue>;

/** Unlike a birth, an own date may lie ahead, so a two-digit year may be this far in the future. */
const YEARS_AHEAD = 20;

function dateReader({ dateOrder, date1904 }: ColumnStyle): (text: string) => Cleaned {
  const rules = { order: dateOrder, date1904, today: addYears(today(), YEARS_AHEAD) };
  return (text) => {
    if (meansEmpty(text)) return null;
    // Four digits are a year or an amount, and a year with a leading zero is a slip.
    const day = /^\d{4}$/.test(text) ? UNREADABLE : cleanDate(text, rules);
    return typeof day === 'string' && day < '1000' ? UNREADABLE : day;
  };
}

function choiceReader(
  field: Pick<Slot, 'choices'>,
  type: 'choice' | 'choices',
): (text: string) => Cleaned<StoredValue> {
  const known = choiceIds(field);
  return memoize((text) => {
    const ids = labelsIn(text, type, known).map((label) => known.get(fold(label)));
    if (ids.length === 0) return null;
    if (!ids.every((id) => id !== undefined)) return UNREADABLE;
    return type === 'choice' ? ids[0]! : [...new Set(ids)].sort((a, b) => a - b);
  });
}

function textReader(
  field: Pick<Slot, 'type' | 'choices'>,
  style: ColumnStyle,
): (text: string) => Cleaned<StoredValue> {
  switch (field.type) {
    case 'text':
      return (text) => (text.length > MAX_TEXT_LENGTH || isSpreadsheetError(text) ? UNREADABLE : text);
    case 'number':
      return (text) => (meansEmpty(text) ? null : cleanAmount(text, style));
    case 'date':
      return dateReader(style);
    case 'boolean':
      return memoize((text) => yesOrNo(text) ?? (meansEmpty(text) ? null : UNREADABLE));
    case 'choice':
    case 'choices':
      return choiceReader(field, field.type);
  }
}

/** Reads the cells of one column as a field's stored values. A choice that the field lacks is unreadable. */
export function ownValueReader(field: Pick<Slot, 'type' | 'choices'>, style: ColumnStyle): OwnValueReader {
  const read = textReader(field, style);
  return (cell) => {
    if (cell === '') return null;
    return typeof cell === 'number' && field.type === 'number' ? cell : read(String(cell));
  };
}
