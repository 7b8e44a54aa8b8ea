import { addDays, addYears, type Day, partsOf } from '@kutuk/locale/calendar';
import { allOf, anyOf, daysOfMonth, type Filter, fieldsIn } from '../../../catalogue/index.js';
import { READ_AS } from '../../questions.messages.js';
import { type Match, rule, type Rule } from '../rule.js';
import { absorb, clause, guessed, is, phrase, type Range, retag, says, type Term } from '../term.js';
import { rangeClause } from './ages-and-dates.js';

const MONTHS_IN_YEAR = 12;

function inMonth(month: number, firstDay?: number, lastDay?: number): Filter {
  const ofMonth: Filter = { field: 'birthMonth', operator: 'is', value: month };
  if (firstDay === undefined) return ofMonth;
  return allOf([
    ofMonth,
    rangeClause([], 'birthDayOfMonth', { low: firstDay, high: lastDay ?? firstDay }).filter!,
  ]);
}

/** Those whose birthday falls between two days, month by month. */
function birthdaysIn(low: Day, high: Day): Filter[] {
  const months: Filter[] = [];
  for (let from = low; from <= high && months.length < MONTHS_IN_YEAR;) {
    const [year, month, day] = partsOf(from);
    const end = daysOfMonth(year, month).high;
    const isWhole = day === 1 && end <= high;
    months.push(isWhole ? inMonth(month) : inMonth(month, day, partsOf(end < high ? end : high)[2]));
    from = addDays(end, 1);
  }
  return months;
}

function birthdays({ terms, first, sentence }: Match): Term | undefined {
  if (!says(sentence, 'birthday')) return undefined;
  const months = birthdaysIn(first.range!.low as Day, first.range!.high as Day);
  return months.length < MONTHS_IN_YEAR ? clause(terms, anyOf(months)) : undefined;
}

/** A month with no year is that of a birth in any year, and for other dates the latest such month. */
function monthAlone({ terms, group, sentence, today }: Match): Term | undefined {
  const { month } = group('month')[0] as Term & { month: number };
  const day = group('day')[0]?.number;
  if (day !== undefined && !(Number.isInteger(day) && day >= 1 && day <= 31)) return undefined;
  if (says(sentence, 'born')) return clause(terms, inMonth(month, day));
  if (day !== undefined || !says(sentence, 'dated')) return undefined;
  const [thisYear, thisMonth] = partsOf(today);
  const year = month > thisMonth ? thisYear - 1 : thisYear;
  const period = phrase(terms, ['quantity', 'calendar'], { range: daysOfMonth(year, month) });
  return guessed(period, READ_AS.month(year, month));
}

/** These run once periods have been read, and before other numbers are. */
export const BIRTHDAY_RULES: Rule[] = [
  rule('fromToday', birthdays),
  rule('(?<day> digits) of? (?<month> month)', monthAlone),
  rule('(?<month> month.en) (?<day> digits) (?! year | age)', monthAlone),
  rule('(?<month> month.tr) unit.possessive? | (?<= in | of | joiner) month.en', (match) =>
    monthAlone({ ...match, group: (name) => (name === 'month' ? [match.first] : []) }),
  ),
  // The word "birthday" has done its work once there is a condition on it.
  rule('has? birthday', ({ terms, sentence }) => {
    const named = sentence.flatMap(({ filter, groupings }) =>
      filter ? fieldsIn(filter) : (groupings ?? []),
    );
    return named.includes('birthMonth') ? absorb(terms) : undefined;
  }),
  // "18 yaşına girecek", "turn 65". "Dolduran" says that only beside a period, and otherwise means "or older".
  rule('number age? fromToday? turns.tr | turns.en (age of?)? number (year age)?', ({ terms, sentence }) => {
    if (says(terms, 'onwards') && !says(sentence, 'fromToday')) return undefined;
    const { number } = terms.find((term) => is(term, 'number'))!;
    const periods = terms.filter((term) => is(term, 'fromToday'));
    return [
      ...periods,
      phrase(
        terms.filter((term) => !periods.includes(term)),
        ['turning'],
        { number },
      ),
    ];
  }),
];

function turning(parts: Term[], age: number, { low, high }: Range): Term | undefined {
  if (low === undefined || high === undefined || !Number.isInteger(age) || age > 150) return undefined;
  const dayOf = (bound: number | Day, inYear: string): Day =>
    typeof bound === 'number' ? `${bound}-${inYear}` : bound;
  const births = { low: addYears(dayOf(low, '01-01'), -age), high: addYears(dayOf(high, '12-31'), -age) };
  return retag(rangeClause(parts, 'birthDate', births), ['turns']);
}

function turningIn({ terms, first, last, sentence }: Match): Term[] | undefined {
  const [period, turns] = is(first, 'turning') ? [last, first] : [first, last];
  const births = says(sentence, 'dated') ? undefined : turning([first, last], turns.number!, period.range!);
  return births && [births, ...terms.slice(1, -1)];
}

export const TURNING_RULES: Rule[] = [
  rule('quantity.calendar any{0,6}? turning | turning any{0,6}? quantity.calendar', turningIn),
  rule('turning', ({ terms, first, today }) => {
    const [year] = partsOf(today);
    const births = turning(terms, first.number!, { low: year, high: year });
    return births && guessed(births, READ_AS.thisYear);
  }),
  // In "18 yaşına girecek çocuklar" the age says who is meant, so "çocuklar" sets no bound of its own.
  rule('preset.loose', ({ terms, first, sentence }) => {
    if (!sentence.some((term) => is(term, 'clause') && is(term, 'turns'))) return undefined;
    return first.filter ? clause(terms, first.filter) : absorb(terms);
  }),
];
