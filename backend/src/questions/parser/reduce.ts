import { AGE_AND_DATE_RULES } from './grammar/ages-and-dates.js';
import { CONNECTIVE_RULES, PRESENCE_RULES, PRESET_RULES } from './grammar/attributes.js';
import { BIRTHDAY_RULES, TURNING_RULES } from './grammar/birthdays.js';
import { FIGURE_RULES, LATE_FIGURE_RULES } from './grammar/figures.js';
import { HOUSEHOLD_RULES, HOUSEHOLD_WORD_RULES } from './grammar/households.js';
import { LOGIC_RULES } from './grammar/logic.js';
import { BARE_NAME_RULES, FULL_NAME_RULES, NAME_RULES } from './grammar/names.js';
import { BARE_NEIGHBOURHOOD_RULES, NEIGHBOURHOOD_RULES } from './grammar/neighbourhoods.js';
import { NUMBER_RULES } from './grammar/numbers.js';
import { ORDER_RULES, RANK_RULES } from './grammar/order.js';
import { AMOUNT_RULES, CHOICE_RULES } from './grammar/own-fields.js';
import { PERIOD_RULES } from './grammar/periods.js';
import { PLACE_NAME_RULES, PLACE_RULES } from './grammar/places.js';
import { RANGE_RULES } from './grammar/ranges.js';
import {
  COLUMN_CUE_RULES,
  COLUMN_RULES,
  GROUPING_RULES,
  LATE_GROUPING_RULES,
  QUESTION_WORD_RULES,
} from './grammar/shape.js';
import { applyRules, type Setting } from './rule.js';
import { splitAtShare } from './share.js';
import type { Tag } from './tags.js';
import { is, says, type Term } from './term.js';

/** These rules see every word. */
const WORD_RULES = [
  CONNECTIVE_RULES,
  NUMBER_RULES,
  RANK_RULES,
  HOUSEHOLD_WORD_RULES,
  FIGURE_RULES,
  QUESTION_WORD_RULES,
  ORDER_RULES,
  GROUPING_RULES,
  COLUMN_CUE_RULES,
  NEIGHBOURHOOD_RULES,
  PLACE_NAME_RULES,
  FULL_NAME_RULES,
  NAME_RULES,
  CHOICE_RULES,
  BARE_NEIGHBOURHOOD_RULES,
  BARE_NAME_RULES,
].flat();

/** These run once the noise is gone. */
const PHRASE_RULES = [
  PERIOD_RULES,
  BIRTHDAY_RULES,
  RANGE_RULES,
  TURNING_RULES,
  AMOUNT_RULES,
  HOUSEHOLD_RULES,
  PRESET_RULES,
  PLACE_RULES,
  AGE_AND_DATE_RULES,
  LATE_FIGURE_RULES,
  PRESENCE_RULES,
  LATE_GROUPING_RULES,
  COLUMN_RULES,
].flat();

/** These terms mostly say what kind of answer is wanted. They take no part in "and", "or" and "not". */
const SHAPING: Tag[] = [
  'grouped',
  'columns',
  'measured',
  'ranked',
  'top',
  'limit',
  'sort',
  'sorted',
  'direction',
  'threshold',
  'share',
  'comparing',
  'household',
  'housemates',
  'young',
  'absorbed',
];

export interface Reduced {
  /** The clauses, the shaping terms, and whatever was not understood. */
  readonly terms: Term[];
  /** Those of the terms that say who is counted in a share, if the sentence sets them apart. */
  readonly counted: Term[];
}

/** Rewrites a sentence's words by the grammar's rules. */
export function reduce(words: readonly Term[], setting: Setting): Reduced {
  const named = applyRules(WORD_RULES, words, setting).filter((term) => !is(term, 'noise'));
  const phrases = applyRules(PHRASE_RULES, named, setting).filter(
    (term) => !is(term, 'light') || is(term, 'absorbed'),
  );
  const shaping = phrases.filter((term) => is(term, ...SHAPING));
  const conditions = phrases.filter((term) => !shaping.includes(term));
  const sides = says(shaping, 'share') ? splitAtShare(conditions, words) : [conditions, []];
  const [whole = [], counted = []] = sides.map((side) => applyRules(LOGIC_RULES, side, setting));
  return { terms: [...whole, ...counted, ...shaping], counted };
}
