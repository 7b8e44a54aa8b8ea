import { type Day, today } from '@kutuk/locale/calendar';
import {
  type CitizenField,
  fieldsIn,
  type Filter,
  questionFilterSchema,
  GENDERS,
  isCondition,
  partsOfAll,
  valuesOf,
} from '../../catalogue/index.js';
import {
  type Grouping,
  type Intent,
  MAX_GROUPINGS,
  MAX_QUESTION_LENGTH,
  type Question,
} from '../question.js';
import { reviseQuestion } from './follow-up.js';
import { AGE_AND_DATE_RULES } from './grammar/ages-and-dates.js';
import { CONNECTIVE_RULES, PRESENCE_RULES, PRESET_RULES } from './grammar/attributes.js';
import { LOGIC_RULES } from './grammar/logic.js';
import { BARE_NAME_RULES, NAME_RULES } from './grammar/names.js';
import { NUMBER_RULES } from './grammar/numbers.js';
import { PERIOD_RULES } from './grammar/periods.js';
import { PLACE_NAME_RULES, PLACE_RULES } from './grammar/places.js';
import { RANGE_RULES } from './grammar/ranges.js';
import { COLUMN_CUE_RULES, COLUMN_RULES, GROUPING_RULES } from './grammar/shape.js';
import { type LocalWords, readTerms } from './lexicon.js';
import { applyRules, type Setting } from './rule.js';
import { is, type Term } from './term.js';
import { withoutTypos } from './typos.js';
import { splitIntoWords } from './words.js';

export interface ParseOptions {
  readonly today?: Day;
  readonly local?: LocalWords;
  /** The conversation's last question, which "peki erkekler?" or "and in İzmir?" revises. */
  readonly previous?: Question;
  /** Turns off typo correction, for a first attempt that lacks the register's own words. */
  readonly isLiteral?: boolean;
}

const WORD_RULES = [
  ...CONNECTIVE_RULES,
  ...GROUPING_RULES,
  ...COLUMN_CUE_RULES,
  ...NUMBER_RULES,
  ...PLACE_NAME_RULES,
  ...NAME_RULES,
  ...BARE_NAME_RULES,
];
const PHRASE_RULES = [
  ...PERIOD_RULES,
  ...RANGE_RULES,
  ...PRESET_RULES,
  ...PLACE_RULES,
  ...AGE_AND_DATE_RULES,
  ...PRESENCE_RULES,
  ...COLUMN_RULES,
];

/** Rewrites the words into clauses, groupings and columns. Any other term was not understood. */
function reduce(words: readonly Term[], setting: Setting): Term[] {
  const named = applyRules(WORD_RULES, words, setting).filter((term) => !is(term, 'noise'));
  const phrases = applyRules(PHRASE_RULES, named, setting).filter((term) => !is(term, 'light'));
  const shape = phrases.filter((term) => is(term, 'grouped', 'columns'));
  const conditions = phrases.filter((term) => !shape.includes(term));
  return [...applyRules(LOGIC_RULES, conditions, setting), ...shape];
}

const distinct = <Item>(items: Item[]): Item[] => [
  ...new Map(items.map((item) => [JSON.stringify(item), item])).values(),
];

function namesBothGenders(part: Filter): boolean {
  return isCondition(part) && part.field === 'gender' && valuesOf(part).length === GENDERS.length;
}

function withNames(columns: CitizenField[]): CitizenField[] {
  return columns.length === 1 ? distinct(['givenName', 'familyName', ...columns]) : columns;
}

function assemble(words: readonly Term[], terms: readonly Term[]): Question {
  const says = (...tags: Parameters<typeof is>[1][]): boolean => words.some((word) => is(word, ...tags));
  const parts = distinct(terms.flatMap((term) => (is(term, 'clause') ? partsOfAll(term.filter!) : [])));
  const isUsable = questionFilterSchema.safeParse({ all: parts }).success;

  // "kadın erkek dağılımı", "how many men and women"
  const splitsByGender = says('count', 'distribution') && parts.some(namesBothGenders);
  const asked = terms.flatMap((term) => (is(term, 'grouped') ? term.groupings! : []));
  const groupBy = distinct<Grouping>([...asked, ...(splitsByGender ? ['gender' as const] : [])]);
  const intent: Intent = groupBy.length > 0 ? 'breakdown' : says('count') ? 'count' : 'list';

  const wasUsed = (term: Term): boolean =>
    (is(term, 'clause') && isUsable) ||
    (is(term, 'grouped') && term.groupings!.every((name) => groupBy.indexOf(name) < MAX_GROUPINGS)) ||
    (is(term, 'columns') && intent === 'list') ||
    (is(term, 'distribution') && splitsByGender);
  const unused = distinct(terms.filter((term) => !wasUsed(term)).flatMap((term) => term.words));
  return {
    intent,
    filter: { all: isUsable ? parts : [] },
    groupBy: groupBy.slice(0, MAX_GROUPINGS),
    columns: withNames(distinct(terms.filter(wasUsed).flatMap(({ columns }) => columns ?? []))),
    notUnderstood: unused.sort((one, other) => one.position - other.position).map(({ text }) => text),
    isAboutResidents: terms.some(wasUsed) || says('people') || (says('count', 'list') && unused.length === 0),
  };
}

function readQuestion(words: readonly Term[], options: ParseOptions): Question {
  const { previous } = options;
  const read = (earlier?: Question): Question => {
    const earlierFields = earlier ? fieldsIn(earlier.filter) : [];
    return assemble(words, reduce(words, { today: options.today ?? today(), earlierFields }));
  };
  const question = read();
  return (previous && reviseQuestion(previous, question, words, () => read(previous))) ?? question;
}

/** Reads a Turkish or English sentence by rules alone. It never throws, and its filter is always valid. */
export function parseQuestion(text: string, options: ParseOptions = {}): Question {
  if (text.length > MAX_QUESTION_LENGTH)
    return { ...assemble([], []), notUnderstood: text.trim().split(/\s+/) };
  const terms = readTerms(splitIntoWords(text), options.local);
  const asTyped = readQuestion(terms, options);
  const respelt = options.isLiteral ? undefined : withoutTypos(terms, asTyped.notUnderstood);
  const mended = respelt && readQuestion(readTerms(respelt, options.local), options);
  // If other words are unknown too, a near miss is more likely an unknown word than a typo.
  return mended?.notUnderstood.length === 0 ? mended : asTyped;
}
