// No word is lost between a sentence and its query. Each is checked here against the query itself, so a rule that
// swallows a word by mistake makes the question fail loudly, and not give the answer to another question.
import { EVERYONE, fieldsIn, isOwnKey } from '../../catalogue/index.js';
import { HOUSEHOLDS } from './plan-figures.js';
import type { Planned } from './plan-question.js';
import type { Tag } from './tags.js';
import { is, says, type Term } from './term.js';
import type { Word } from './words.js';

/** Words that only hold a sentence together. A rule may drop these, and no others. */
const GLUE: Tag[] = [
  'noise',
  'light',
  'lives',
  'and',
  'comma',
  'has',
  'neither',
  'per',
  'by',
  'distribution',
  'receives',
  'when',
];

function fieldsOf({ filter, groupBy, columns, measures }: Planned): string[] {
  const filters = [filter, ...measures.map((measure) => measure.filter ?? EVERYONE)];
  return [...filters.flatMap(fieldsIn), ...groupBy, ...columns];
}

/** Whether the query does what a term that is left at the end asks for. */
function isHonoured(term: Term, question: Planned, words: readonly Term[]): boolean {
  const { intent, form, groupBy, columns, measures, orderBy, request } = question;
  const { rank, sort } = request!;
  const isShare = measures[0]?.fn === 'share';
  const isSplit = groupBy.length > 0 || form === 'comparison' || (isShare && measures.length === 2);
  const isRankField = (field?: string): boolean =>
    !field || form === 'extremes' || measures[0]?.field === field;
  const checks: Partial<Record<Tag, () => boolean>> = {
    clause: () => true,
    absorbed: () => true,
    grouped: () =>
      term.groupings!.every(
        (key) =>
          groupBy.includes(key) ||
          (intent === 'list' && is(term, 'which') && columns.length > 0) ||
          (key === 'gender' && isShare && measures.length === 2),
      ),
    columns: () => intent === 'list' && form !== 'housemates',
    measured: () =>
      term.measures!.every((asked) =>
        measures.some(({ fn, field }) => fn === asked.fn && field === asked.field),
      ),
    ranked: () =>
      (form === 'ranking' || form === 'extremes') &&
      term.descending === rank?.descending &&
      term.field === rank?.field &&
      isRankField(term.field),
    top: () => form === 'ranking' || (question.limit !== undefined && term.descending === true),
    limit: () => question.limit === term.number,
    sort: () => orderBy.length > 0,
    sorted: () =>
      orderBy.length > 0 &&
      form !== 'extremes' &&
      term.field === sort?.field &&
      (intent === 'list' || isRankField(term.field)),
    direction: () => orderBy.length > 0 && form !== 'extremes' && (term.field ?? sort?.field) === sort?.field,
    threshold: () => question.having.length > 0,
    // "Yaşlıların çocuklara oranı" is a ratio of two groups, and no share of a whole.
    share: () =>
      isShare &&
      (measures.length === 2 || !words.some((word) => is(word, 'preset', 'choice') && is(word, 'dative'))),
    comparing: () => (form === 'comparison' || form === 'ranking') && isRankField(term.field),
    between: () => isSplit,
    average: () => measures.some(({ fn }) => fn === term.fn),
    currency: () => fieldsOf(question).some(isOwnKey) || measures.some(({ field = '' }) => isOwnKey(field)),
    receives: () => !is(term, 'not') && fieldsOf(question).some((key) => isOwnKey(key)),
    among: () => form === 'comparison' || form === 'ranking' || isShare,
    household: () =>
      Boolean(question.onePerHousehold) ||
      measures.some(({ fn, field }) => fn === HOUSEHOLDS.fn && field === HOUSEHOLDS.field) ||
      form === 'housemates',
    housemates: () => form === 'housemates',
    young: () =>
      form === 'extremes' ||
      request!.conditions.flatMap(fieldsIn).some((key) => key === 'age' || key === 'birthDate'),
    distribution: () => isSplit,
  };
  return Object.entries(checks).some(([tag, check]) => is(term, tag as Tag) && check());
}

/** Whether a word that no term holds at the end could be left out. */
function mayBeDropped(word: Term, question: Planned, isRevision: boolean, earlier: readonly Term[]): boolean {
  const { intent, form, groupBy, measures } = question;
  const isSplit = groupBy.length > 0 || measures.length > 1;
  if (is(word, 'narrow')) return isRevision;
  if (is(word, 'versus')) return isSplit;
  // "Kaç kadın ve kaç çocuk" are two questions.
  if (is(word, 'howMany', 'partitive') && says(earlier, 'howMany')) return isSplit;
  if (is(word, 'count') && !is(word, 'sum', 'population')) return intent !== 'list' || form !== undefined;
  if (is(word, ...GLUE)) return true;
  const used = fieldsOf(question);
  const isBirth = is(word, 'born') && used.some((key) => key.startsWith('birth'));
  return (
    isBirth ||
    used.some((key) => key === word.field || (key === 'createdMonth' && word.field === 'createdAt'))
  );
}

/** The words of a sentence that its query neither uses nor may leave out, in the order typed. */
export function unusedWords(
  words: readonly Term[],
  terms: readonly Term[],
  question: Planned,
  isRevision: boolean,
): Word[] {
  const held = new Set(terms.flatMap((term) => term.words));
  const dropped = words.filter(
    (word, index) =>
      !word.words.some((one) => held.has(one)) &&
      !mayBeDropped(word, question, isRevision, words.slice(0, index)),
  );
  const unused = [...terms.filter((term) => !isHonoured(term, question, words)), ...dropped];
  return [...new Set(unused.flatMap((term) => term.words))].sort(
    (one, other) => one.position - other.position,
  );
}
