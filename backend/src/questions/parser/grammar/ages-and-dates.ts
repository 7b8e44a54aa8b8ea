import { type Day, partsOf } from '@kutuk/locale/calendar';
import { allOf, type Condition, fieldsIn, type Operator } from '../../../catalogue/index.js';
import { type Match, rule, type Rule } from '../rule.js';
import { clause, is, phrase, type Range, retag, type Term } from '../term.js';
import { isYear } from './periods.js';

const OLDEST_AGE = 150;

export function rangeClause(parts: readonly Term[], field: string, range: Range): Term {
  const { low, high, period } = range;
  const bound = (operator: Operator, value: number | Day): Condition => ({
    field,
    operator,
    value,
    ...(period && { period }),
  });
  if (low !== undefined && low === high) return clause(parts, bound('is', low), range);
  const bounds: Condition[] = [];
  if (low !== undefined) bounds.push(bound('atLeast', low));
  if (high !== undefined) bounds.push(bound('atMost', high));
  return clause(parts, allOf(bounds), range);
}

const boundsOf = ({ low, high }: Range): (number | Day)[] =>
  [low, high].filter((bound) => bound !== undefined);

function ageClause({ terms, first }: Match): Term | undefined {
  const isAge = (bound: number | Day): boolean =>
    typeof bound === 'number' && Number.isInteger(bound) && bound >= 0 && bound <= OLDEST_AGE;
  return boundsOf(first.range!).every(isAge) ? rangeClause(terms, 'age', first.range!) : undefined;
}

function dateClause({ terms, first }: Match, field: string): Term | undefined {
  const { low, high, period } = first.range!;
  if (!boundsOf({ low, high }).every((bound) => typeof bound === 'string' || isYear(bound))) return undefined;
  return rangeClause(terms, field, {
    low: typeof low === 'number' ? `${low}-01-01` : low,
    high: typeof high === 'number' ? `${high}-12-31` : high,
    period,
  });
}

/** Two digits mean the latest such year that is not in the future. */
function widenYears({ terms, first, today }: Match): Term | undefined {
  const { low, high } = first.range as { low?: number; high?: number };
  const [thisYear] = partsOf(today);
  const earliest = low ?? high!;
  if ((high ?? earliest) > 100) return undefined;
  const century = thisYear - (thisYear % 100) - (earliest > thisYear % 100 ? 100 : 0);
  const range = {
    low: low === undefined ? low : century + low,
    high: high === undefined ? high : century + high,
  };
  return phrase(terms, ['quantity', 'calendar', 'shortYear'], { range });
}

const anchored = (match: Match): Term | undefined => {
  const { field } = match.group('anchor')[0]!;
  return dateClause(match, field === 'birthPlace' ? 'birthDate' : field!);
};

/** Without the word "born", a year is a birth year only if nothing else can be meant. */
function unanchored(match: Match): Term | undefined {
  const { first, before, sentence, earlierFields } = match;
  if (sentence.some((term) => is(term, 'unknown', 'dated'))) return undefined;
  const earlier = earlierFields.find((field) => ['birthDate', 'createdAt', 'updatedAt'].includes(field));
  if (earlier) return dateClause(match, earlier);
  const namesAnEvent = sentence.some(
    (term) => is(term, 'lives') || (term.filter && fieldsIn(term.filter).includes('status')),
  );
  const isClosedSpan = is(first, 'compared') && boundsOf(first.range!).length === 2;
  const isBirth = is(first, 'having') || (isClosedSpan && !is(before, 'in') && !is(first, 'locative'));
  return isBirth && !namesAnEvent ? dateClause(match, 'birthDate') : undefined;
}

const SHORT = 'quantity!aged!calendar!amount';
const BETWEEN_ANCHOR_AND_DATE = '(light | joiner | not | quantity | clause){0,6}';

export const AGE_AND_DATE_RULES: Rule[] = [
  // "85 doğumlu", "born in the 80s", "85'liler"
  rule(`(?<= born.en!field (not | in | joiner | shortYear){0,6}) ${SHORT}`, widenYears),
  rule(`${SHORT} (?= (joiner ${SHORT}){0,4} born.tr!field) | ${SHORT}.having.plural`, (match) => {
    const widened = widenYears(match);
    return widened && retag(widened, is(match.first, 'having') ? ['having'] : []);
  }),

  rule('quantity.aged', ageClause),
  // "18 veya 19 yaşında", "aged 18 or 19"
  rule(
    `${SHORT} (?= (joiner quantity){0,4} joiner (?<age> clause)) | (?<= (?<earlier> clause) joiner) ${SHORT}`,
    (match) => {
      const [neighbour] = [...match.group('age'), ...match.group('earlier')];
      return fieldsIn(neighbour!.filter!).join() === 'age' && !is(match.after, 'unknown')
        ? ageClause(match)
        : undefined;
    },
  ),
  // "over 65" is an age, unless it counts something else: "over 3 children", "income over 100".
  rule(`(?<! unknown | has) (${SHORT}.compared!notAge | ${SHORT}.decade) (?! unknown | unit)`, ageClause),
  rule(SHORT, (match) =>
    match.earlierFields.includes('age') && !is(match.after, 'unknown') ? ageClause(match) : undefined,
  ),

  rule(`quantity.calendar (?= not.tr? (?<anchor> dated.tr!field))`, anchored),
  rule(`(?<= (?<anchor> dated.en | dated.field) ${BETWEEN_ANCHOR_AND_DATE}) quantity.calendar`, anchored),
  rule(`quantity.calendar (?= ${BETWEEN_ANCHOR_AND_DATE} (?<anchor> dated!field))`, anchored),
  rule('(?<= (?<anchor> dated.tr)) quantity.calendar', anchored),
  rule('quantity.calendar', unanchored),

  // The word "born" counts as used once the sentence has a birth date or a birthplace.
  rule('(has (?= dated))? dated!field', ({ terms, last, sentence }) => {
    const used = sentence.flatMap(({ filter }) => (filter ? fieldsIn(filter) : []));
    const grouped = sentence.filter((term) => is(term, 'grouped')).flatMap(({ groupings }) => groupings!);
    const hasWorked =
      used.includes(last.field!) ||
      (is(last, 'born') && [...used, ...grouped].some((name) => name.startsWith('birth'))) ||
      (last.field === 'createdAt' && grouped.includes('createdMonth'));
    if (!hasWorked) return undefined;
    return is(last, 'not', 'present')
      ? phrase(terms, retag(last, is(last, 'not') ? [] : ['light'], ['dated']).tags)
      : [];
  }),
];
