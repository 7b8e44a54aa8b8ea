import { isDay } from '@kutuk/locale/calendar';
import { formatDay } from '../../core/i18n/formats';
import { Language } from '../../core/i18n/locale';
import { parseTypedDay } from '../../shared/typed-day';
import { Criterion, Field, holdsDays, Test, testsFor } from './chips';

const OLDEST_AGE = 150;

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

const isChoice = (field: Field): boolean => field === 'gender' || field === 'status';

/** Commas separate values, except in an address. */
export const takesList = ({ field, test }: EditorRow): boolean => test === 'is' && field !== 'address';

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

export function rowsOf(alternatives: Criterion[][], language: Language): EditorRow[] {
  return alternatives.flatMap((criteria) =>
    criteria.map(({ field, test, values }, index) => {
      const [from = '', to = ''] = values.map((value) => formatDay(value, language));
      const typed =
        test === 'between'
          ? { from, to }
          : isChoice(field)
            ? { chosen: values }
            : { text: values.join(', ') };
      return { ...blankRow(field), test, ...typed, startsAlternative: index === 0 };
    }),
  );
}

/** A year alone means 1 January as a lower bound, and 31 December as an upper bound. */
function boundOf({ field }: EditorRow, typed: string, dayOfYear: string): string {
  const text = typed.trim();
  if (!holdsDays(field)) return text;
  return /^\d{4}$/.test(text) ? `${text}-${dayOfYear}` : (parseTypedDay(text) ?? text);
}

function valuesOf(row: EditorRow): string[] {
  if (row.test === 'missing' || row.test === 'present') return [];
  if (row.test === 'between') return [boundOf(row, row.from, '01-01'), boundOf(row, row.to, '12-31')];
  if (isChoice(row.field)) return row.chosen;
  return (takesList(row) ? row.text.split(',') : [row.text]).map((value) => value.trim()).filter(Boolean);
}

export function alternativesOf(rows: EditorRow[]): Criterion[][] {
  const alternatives: Criterion[][] = [];
  for (const row of rows) {
    if (row.startsAlternative || alternatives.length === 0) alternatives.push([]);
    alternatives.at(-1)!.push({ field: row.field, test: row.test, values: valuesOf(row) });
  }
  return alternatives;
}

/** The key of the text that says what is wrong with the row. */
export function faultOf(row: EditorRow): string | undefined {
  if (row.test === 'missing' || row.test === 'present') return undefined;
  const values = valuesOf(row).filter(Boolean);
  if (row.test !== 'between') return values.length === 0 ? 'questions.editor.needsValue' : undefined;
  if (values.length === 0) return 'questions.editor.needsBound';
  const isAge = (value: string): boolean => /^\d+$/.test(value) && Number(value) <= OLDEST_AGE;
  if (holdsDays(row.field) && !values.every(isDay)) return 'questions.editor.badDay';
  if (!holdsDays(row.field) && !values.every(isAge)) return 'questions.editor.badAge';
  const [low, high] = values.map((value) => value.padStart(3, '0'));
  return high && low! > high ? 'questions.editor.backwards' : undefined;
}
