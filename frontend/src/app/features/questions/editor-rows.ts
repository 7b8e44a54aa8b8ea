import { isDay } from '@kutuk/locale/calendar';
import { Field } from '../../api/models/field';
import { formatDay, formatNumber } from '../../core/i18n/formats';
import { Language } from '../../core/i18n/locale';
import { parseTypedDay } from '../../shared/typed-day';
import { parseTypedNumber } from '../../shared/typed-number';
import { Criterion, isOrdered, Test, testsFor } from './chips';

const OLDEST_AGE = 150;
const PLACES = ['province', 'district', 'neighbourhood', 'street', 'birthPlace'];

/** One line of the chip editor, as typed. */
export interface EditorRow {
  /** Joined to the line above by "or", and otherwise by "and". */
  startsAlternative: boolean;
  field: Field;
  test: Test;
  chosen: string[];
  text: string;
  from: string;
  to: string;
}

type Value = Criterion['values'][number];

/** Whether the row's values are ticked in a list, and not typed. */
export function isPicked({ field, test }: EditorRow): boolean {
  if (test === 'isNot') return true;
  return test === 'is' && !isOrdered(field) && (field.type !== 'text' || PLACES.includes(field.key));
}

/** Commas separate values, except in an address and in an own field, which may hold a sentence. */
export const takesList = ({ field, test }: EditorRow): boolean =>
  test === 'is' && field.builtIn && field.key !== 'address';

export function blankRow(field: Field): EditorRow {
  return {
    startsAlternative: true,
    field,
    test: testsFor(field)[0]!,
    chosen: [],
    text: '',
    from: '',
    to: '',
  };
}

/** A number or a day as people type it. Built-in numbers are years and ages, which take no thousands separator. */
export function boundText(value: Value, field: Field | undefined, language: Language): string {
  const isAmount = field?.type === 'number' && !field.builtIn && value !== '' && !Number.isNaN(Number(value));
  return isAmount ? formatNumber(Number(value), language) : formatDay(String(value), language);
}

function typedParts(row: EditorRow, values: Value[], language: Language): Partial<EditorRow> {
  if (isPicked(row)) return { chosen: values.map(String) };
  if (!isOrdered(row.field)) return { text: values.join(', ') };
  const [from = '', to = ''] = values.map((value) => boundText(value, row.field, language));
  return row.test === 'between' ? { from, to } : { text: from };
}

export function rowsOf(
  alternatives: Criterion[][],
  fields: readonly Field[],
  language: Language,
): EditorRow[] {
  return alternatives.flatMap((criteria) =>
    criteria.map(({ field, test, values }, index) => {
      const row = { ...blankRow(fields.find(({ key }) => key === field)!), test };
      return { ...row, ...typedParts(row, values, language), startsAlternative: index === 0 };
    }),
  );
}

/** A year alone stands for its `dayOfYear`, if there is one. Text that cannot be read comes back as it is. */
function boundOf({ field }: EditorRow, typed: string, language: Language, dayOfYear?: string): Value {
  const text = typed.trim();
  if (field.type !== 'date') return (text && parseTypedNumber(text, language)) ?? text;
  return dayOfYear && /^\d{4}$/.test(text) ? `${text}-${dayOfYear}` : (parseTypedDay(text) ?? text);
}

function valuesOf(row: EditorRow, language: Language): Value[] {
  const { test } = row;
  if (test === 'missing' || test === 'present') return [];
  if (test === 'between')
    return [boundOf(row, row.from, language, '01-01'), boundOf(row, row.to, language, '12-31')];
  if (test === 'over') return [boundOf(row, row.text, language, '12-31')];
  if (test === 'under') return [boundOf(row, row.text, language, '01-01')];
  if (isOrdered(row.field)) return [boundOf(row, row.text, language)];
  if (isPicked(row)) return row.chosen;
  return (takesList(row) ? row.text.split(',') : [row.text]).map((value) => value.trim()).filter(Boolean);
}

export function alternativesOf(rows: EditorRow[], language: Language): Criterion[][] {
  const alternatives: Criterion[][] = [];
  for (const row of rows) {
    if (row.startsAlternative || alternatives.length === 0) alternatives.push([]);
    alternatives.at(-1)!.push({ field: row.field.key, test: row.test, values: valuesOf(row, language) });
  }
  return alternatives;
}

const isAge = (value: Value): boolean => /^\d+$/.test(String(value)) && Number(value) <= OLDEST_AGE;

/** The key of the text that says what is wrong with the row. */
export function faultOf(row: EditorRow, language: Language): string | undefined {
  const { field, test } = row;
  if (test === 'missing' || test === 'present') return undefined;
  const values = valuesOf(row, language).filter((value) => value !== '');
  if (values.length === 0)
    return test === 'between' ? 'questions.editor.needsBound' : 'questions.editor.needsValue';
  if (field.type === 'date' && !values.map(String).every(isDay)) {
    return test === 'is' ? 'questions.editor.needsDay' : 'questions.editor.badDay';
  }
  if (field.key === 'age' && !values.every(isAge)) return 'questions.editor.badAge';
  if (field.type === 'number' && values.some((value) => typeof value !== 'number'))
    return 'questions.editor.badNumber';
  const [low, high] = values;
  return test === 'between' && high !== undefined && low! > high ? 'questions.editor.backwards' : undefined;
}
