import { allOf, anyOf, type Condition, type Filter, isOneOf } from '../../../catalogue/index.js';
import { READ_AS } from '../../questions.messages.js';
import { type Match, rule, type Rule } from '../rule.js';
import { clause, guessed, is, phrase, type Range, retag, says, type Term } from '../term.js';

/** "kömür yardımı alanlar", "konutu gecekondu olmayanlar", "hem kömür hem gıda" */
function choices({ terms, group, catalogue, earlierFields }: Match): Term | Term[] | undefined {
  const named = group('choices').filter((term) => term.choices);
  const label = terms.find((term) => is(term, 'field'))?.field;
  const keys = Object.keys(named[0]!.choices!).filter((key) => named.every((term) => key in term.choices!));
  const key = label ?? (keys.length === 1 ? keys[0] : undefined);
  if (!key || !keys.includes(key)) return undefined;

  const field = catalogue.find(key)!;
  const labels = named.map((term) => term.choices![key]!);
  const isSeveral = field.type === 'choices';
  const isDenied = says(group('verb'), 'not');
  const joiners = group('choices').filter((term) => is(term, 'joiner'));
  const needsAll = isSeveral && !isDenied && !says(joiners, 'or', 'versus');
  const has = needsAll ? allOf(labels.map((one) => isOneOf(key, [one]))) : isOneOf(key, labels);
  const rest = field.choices!.map(({ value }) => value).filter((value) => !labels.includes(value));
  // In a follow-up, "sadece" narrows the earlier question instead.
  const isExclusive = isSeveral && is(terms[0], 'only') && earlierFields.length === 0 && rest.length > 0;
  const filter = isExclusive ? allOf([has, { not: isOneOf(key, rest) }]) : has;
  const read = retag(clause(terms, isDenied ? { not: filter } : filter), isSeveral ? ['several'] : []);
  return needsAll && joiners.some((term) => is(term, 'and')) ? guessed(read, READ_AS.allChoices) : read;
}

function yesOrNo({ terms, group }: Match): Term {
  const [field] = group('field');
  const has = isOneOf(field!.field!, [says(terms, 'no') ? 'false' : 'true']);
  const isDenied = is(field, 'lacking') || says(group('verb'), 'not', 'lacks', 'none');
  return clause(terms, isDenied ? { not: has } : has);
}

const VERB = '(?<verb> noise{0,2}? (receives | present!light))?';
const CHOICES = (choice: string): string =>
  `(?<choices> ${choice} ((aid | field.own)?? joiner{1,2} ${choice}){0,10})`;

/** These run before filler words are removed, because a choice may be any word. */
export const CHOICE_RULES: Rule[] = [
  rule(`has? field.own!measurable noise? ${CHOICES('(choice | alsoChoice)')} ${VERB}`, choices),
  rule(`only? ${CHOICES('choice')} field.own ${VERB}`, choices),
  rule(`only? ${CHOICES('choice')} aid? ${VERB}`, choices),
  rule(`only? ${CHOICES('choice')}`, choices),
  // Choices of different fields may stand side by side.
  rule(`(?<choices> choice) aid? ${VERB}`, choices),
  // "yardım alanlar", "hiç yardım almayanlar", "receive Yardım"
  rule('field.own noise{0,2}? receives.tr | receives.en noise? field.several', ({ terms }) => {
    const field = terms.find((term) => is(term, 'field'))!;
    if (is(field, 'yesNo', 'measurable', 'dated')) return undefined;
    const operator = says(terms, 'not') ? 'missing' : 'present';
    return retag(clause(terms, { field: field.field!, operator }), ['several']);
  }),
  rule('(?<field> yesNo) noise{0,2} (yes | no)', yesOrNo),
  rule('(?<verb> lacks) noise? (?<field> yesNo)', yesOrNo),
  rule(
    '(?<field> yesNo) (?! noise{0,2} (missing!not!none | present!light)) (?<verb> receives | none!not)?',
    yesOrNo,
  ),
  rule(
    '(?<= clause.several (noise | lives){0,3}) receives.tr | receives.en (?= noise{0,2} clause)',
    ({ terms }) => phrase(terms, says(terms, 'not') ? ['not', 'tr'] : ['noise']),
  ),
];

/** The conditions that keep a number within a range, with its bounds as they were stated. */
export function boundsOf({ low, high, over, under }: Range): Pick<Condition, 'operator' | 'value'>[] {
  if (low !== undefined && low === high) return [{ operator: 'is', value: low }];
  const bounds = [
    over === undefined
      ? { operator: 'atLeast' as const, value: low }
      : { operator: 'over' as const, value: over },
    under === undefined
      ? { operator: 'atMost' as const, value: high }
      : { operator: 'under' as const, value: under },
  ];
  return bounds.filter(({ value }) => value !== undefined);
}

export const within = (field: string, range: Range): Filter =>
  allOf(boundsOf(range).map((bound) => ({ field, ...bound })));

function amount({ terms }: Match): Term | undefined {
  const { field } = terms.find((term) => is(term, 'field'))!;
  const [first, second] = terms.filter((term) => is(term, 'quantity')).map(({ range }) => range!);
  if (!second) return clause(terms, within(field!, first!));
  const filters = [within(field!, first!), within(field!, second)];
  if (says(terms, 'or')) return clause(terms, anyOf(filters));
  // In "geliri 5000 altı ve 65 üstü" the second number is an age.
  const [bound, other] = [first!, second].map(({ low, high }) => Number(low ?? high));
  return bound! > 150 && other! <= 150 ? undefined : clause(terms, allOf(filters));
}

const AMOUNT = 'quantity!aged!fromToday';
const NUMBER = 'field.measurable!age!asked';

/** These run once numbers have become ranges, and before those are taken for ages or years. */
export const AMOUNT_RULES: Rule[] = [
  rule(`has? ${NUMBER}!having light? ${AMOUNT} joiner? ${AMOUNT}.compared`, amount),
  rule(`has? ${NUMBER}!having light? ${AMOUNT}`, amount),
  rule(`has? ${AMOUNT} of? ${NUMBER}.own (present!light)?`, (match) =>
    // "65 üstü geliri olanlar" may speak of an age.
    says(match.terms, 'amount', 'thousands') ||
    Number(match.terms.find(({ range }) => range)!.range!.low ?? 0) > 150
      ? amount(match)
      : undefined,
  ),
  // Somebody whose income is 0 has none: "geliri olmayanlar", "engelliler".
  rule(`none.en ${NUMBER}.own | ${NUMBER}.own none.tr | ${NUMBER}.own.lacking`, ({ terms }) => {
    const field = terms.find((term) => is(term, 'field'))!.field!;
    return clause(
      terms,
      anyOf([
        { field, operator: 'missing' },
        { field, operator: 'is', value: 0 },
      ]),
    );
  }),
  rule(`${NUMBER}.own.having`, ({ terms, first }) =>
    clause(terms, { field: first.field!, operator: 'over', value: 0 }),
  ),
  // A date field that stands beside its date is no column: "Kasım'da başvuranlar".
  rule('dated.own.field', ({ first, sentence }) =>
    says(sentence, 'calendar') && !is(sentence[sentence.indexOf(first) + 1], 'quantity', 'missing')
      ? retag(first, [], ['field'])
      : undefined,
  ),
];
