import { addDays, type Day } from '@kutuk/locale/calendar';
import { type Match, rule, type Rule } from '../rule.js';
import type { Tag } from '../tags.js';
import { is, phrase, type Range, type Term } from '../term.js';
import { endingOf } from './numbers.js';
import { isYear } from './periods.js';

const INHERITED: Tag[] = [
  'calendar',
  'aged',
  'compared',
  'decade',
  'notAge',
  'amount',
  'thousands',
  'members',
];

function quantity({ terms, last }: Match, range: Range, ...tags: Tag[]): Term {
  const inherited = INHERITED.filter((tag) => terms.some((term) => is(term, tag)));
  return phrase(terms, ['quantity', ...inherited, ...endingOf(last), ...tags], { range });
}

const rangesIn = ({ terms }: Match): Range[] =>
  terms.filter((term) => is(term, 'quantity')).map(({ range }) => range!);

export function step(bound: number | Day | undefined, by: 1 | -1): number | Day | undefined {
  return typeof bound === 'string' ? addDays(bound, by) : bound === undefined ? undefined : bound + by;
}

function compared(bounds: (range: Range) => Range): (match: Match) => Term | undefined {
  return (match) => {
    const range = bounds(rangesIn(match)[0]!);
    return (range.low ?? range.high) === undefined ? undefined : quantity(match, range, 'compared');
  };
}

const above = compared(({ high }) => ({ low: step(high, 1), over: high }));
const below = compared(({ low }) => ({ high: step(low, -1), under: low }));
const atLeast = compared(({ low, period }) => ({ low, period }));
const atMost = compared(({ high, period }) => ({ high, period }));

function span(match: Match): Term | undefined {
  const [from, to] = rangesIn(match) as [Range, Range];
  let [{ low }, { high }] = [from, to];
  if (low === undefined || high === undefined) return undefined;
  // "5 ile 15 bin arası"
  const [, upper] = match.terms.filter((term) => is(term, 'quantity'));
  if (is(upper, 'thousands') && typeof low === 'number' && low * 1000 < Number(high) && low < 1000)
    low *= 1000;
  // "1960-70"
  if (typeof low === 'number' && typeof high === 'number' && isYear(low) && high < 100) {
    high += low - (low % 100) + (high < low % 100 ? 100 : 0);
  }
  const isBackwards = typeof low === typeof high && low > high;
  return quantity(match, isBackwards ? { low: to.low, high: from.high } : { low, high }, 'compared');
}

const asAge = (match: Match): Term => quantity(match, rangesIn(match)[0]!, 'aged');
const unchanged = (match: Match): Term => quantity(match, rangesIn(match)[0]!);

function decade(match: Match): Term | undefined {
  const low = match.first.number!;
  if (low % 10 !== 0) return undefined;
  return quantity(match, { low, high: low + 9 }, 'decade', ...(isYear(low) ? (['calendar'] as const) : []));
}

const UNIT_RULES: Rule[] = [
  rule('quantity!calendar!amount year? age', asAge),
  rule('quantity!amount (year | dateWord)', unchanged),
  rule('age of? quantity!calendar!aged!amount', asAge),
  rule('(year | dateWord) of? quantity.calendar', unchanged),
];

/** Numbers, with the words that compare them, become ranges. Later rules decide whether they are ages or years. */
export const RANGE_RULES: Rule[] = [
  // "1980'lerde", "30'lu yaşlar", "in their thirties", but not "the over-60s".
  rule('(?<! higher.en!notAge | lower.en!notAge) number.plural!having', decade),
  rule('number.having (?= year | age | joiner number.having)', decade),
  // "Altı" means "under" in "18 yaş altı", but "six" in "altı yaş".
  rule('number!lower | (?<! quantity | quantity age | quantity age? joiner) number', (match) => {
    const { number } = match.first as { number: number };
    const range = { low: number, high: number };
    return isYear(number) && !is(match.first, 'amount', 'thousands')
      ? quantity(match, range, 'calendar')
      : quantity(match, range);
  }),
  ...UNIT_RULES,

  rule('between quantity (and | to | dash) quantity among?', span),
  rule('from? quantity (to | dash) quantity among?', span),
  rule('quantity and? quantity among', span),
  rule('quantity.ablative quantity.dative upTo', span),

  rule('quantity (joiner (higher.tr | higher.en (?! quantity)) | plus)', atLeast),
  rule('quantity joiner (lower.tr | lower.en (?! quantity))', atMost),
  rule('quantity higher.tr', above),
  rule('quantity lower.tr', below),
  rule('higher.en quantity', above),
  rule('lower.en quantity', below),
  rule('from? quantity onwards | atLeast quantity | from quantity.calendar!decade', atLeast),
  rule('quantity upTo | atMost quantity', atMost),
  ...UNIT_RULES,
  rule('quantity.compared among', unchanged),
];
