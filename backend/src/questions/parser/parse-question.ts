import { type Day, today } from '@kutuk/locale/calendar';
import { BUILT_IN, type Catalogue, fieldsIn, filterSchema } from '../../catalogue/index.js';
import { MAX_QUESTION_LENGTH, type Question } from '../question.js';
import type { Guess } from './guess.js';
import { READ_AS } from '../questions.messages.js';
import { continues, requestBehind, revise, turnedRound } from './follow-up.js';
import { type LocalWords, readTerms, vocabularyOf } from './lexicon.js';
import { withSides } from './plan-figures.js';
import { planQuestion } from './plan-question.js';
import { type Reduced, reduce } from './reduce.js';
import { distinct, type Request, requestOf } from './request.js';
import type { Setting } from './rule.js';
import { giveUp, guessed, is, says, type Term } from './term.js';
import { withoutTypos } from './typos.js';
import { unusedWords } from './unused-words.js';
import { ownWords } from './vocabulary/own-words.js';
import { splitIntoWords } from './words.js';

export interface ParseOptions {
  readonly today?: Day;
  /** The fields that the question may name. */
  readonly catalogue?: Catalogue;
  readonly local?: Omit<LocalWords, 'own'>;
  /** The conversation's last question, which "peki erkekler?" or "and in İzmir?" revises. */
  readonly previous?: Question;
}

/** Whether the catalogue can run what the term asks for. */
function isRunnable({ filter, groupings = [], measures = [], tags }: Term, catalogue: Catalogue): boolean {
  if (tags.has('clause'))
    return filterSchema.safeParse(filter).success && catalogue.faultsOf(filter!).length === 0;
  if (tags.has('grouped')) return groupings.every((key) => catalogue.find(key)?.grouping);
  return measures.every(({ fn, field }) => fn !== 'distinct' || catalogue.find(field!)?.identitySql);
}

function understand(words: readonly Term[], setting: Setting): Reduced {
  const { terms, counted } = reduce(words, setting);
  return {
    counted,
    terms: terms.map((term) => (isRunnable(term, setting.catalogue) ? term : giveUp([term]))),
  };
}

/** Groups have no age of their own, so "en yaşlı mahalle" goes by the mean. */
function guessesOf(term: Term, { measures }: Pick<Question, 'measures'>): readonly Guess[] {
  const goesByMean =
    is(term, 'ranked', 'comparing') && term.field !== undefined && measures[0]?.fn === 'mean';
  return (goesByMean ? guessed(term, READ_AS.byMean) : term).guesses ?? [];
}

function finish(
  words: readonly Term[],
  { terms }: Reduced,
  request: Request,
  setting: Setting,
  previous?: Question,
): Question {
  const planned = planQuestion(withSides(request), setting.catalogue, setting.today);
  if (!filterSchema.safeParse(planned.filter).success)
    return notUnderstood(words.flatMap((word) => word.words.map(({ text }) => text)));
  const unused = unusedWords(words, terms, planned, previous !== undefined);
  const used = terms.filter((term) => !term.words.some((word) => unused.includes(word)));
  const asksOfEveryone = says(words, 'people') || (says(words, 'count', 'list') && unused.length === 0);
  return {
    ...planned,
    // Words that the earlier question did not use are reported again, since this answer lacks them too.
    notUnderstood: [...(previous?.notUnderstood ?? []), ...unused.map(({ text }) => text)],
    guesses: distinct(used.flatMap((term) => guessesOf(term, planned))),
    inherits: previous?.request?.conditions.some((part) => request.conditions.includes(part)),
    isAboutResidents: used.length > 0 || asksOfEveryone,
  };
}

function readQuestion(words: readonly Term[], setting: Setting, previous?: Question): Question {
  const reduced = understand(words, setting);
  const alone = requestOf(words, reduced);
  if (!previous) return finish(words, reduced, alone, setting);

  const earlier = requestBehind(previous);
  const turned = turnedRound(earlier, words);
  if (turned)
    return { ...finish([], { terms: [], counted: [] }, turned, setting, previous), isAboutResidents: true };
  if (!continues(previous, alone, words)) return finish(words, reduced, alone, setting);
  const inContext = understand(words, { ...setting, earlierFields: earlier.conditions.flatMap(fieldsIn) });
  const revised = revise(earlier, requestOf(words, inContext), words);
  return revised
    ? finish(words, inContext, revised, setting, previous)
    : finish(words, reduced, alone, setting);
}

function notUnderstood(words: string[]): Question {
  const nothing = { groupBy: [], columns: [], measures: [], having: [], orderBy: [], guesses: [] };
  return { ...nothing, intent: 'list', filter: { all: [] }, notUnderstood: words, isAboutResidents: false };
}

/** Reads a Turkish or English sentence by rules alone. It never throws, and its query is always valid. */
export function parseQuestion(text: string, options: ParseOptions = {}): Question {
  if (text.length > MAX_QUESTION_LENGTH) return notUnderstood(text.trim().split(/\s+/));
  const { catalogue = BUILT_IN, previous } = options;
  const local = { ...options.local, own: vocabularyOf(ownWords(catalogue, text)) };
  const setting = { today: options.today ?? today(), catalogue, local, earlierFields: [] };
  const typed = splitIntoWords(text);
  const terms = readTerms(typed, local);
  const asTyped = readQuestion(terms, setting, previous);

  const respelt = withoutTypos(terms, asTyped.notUnderstood, local);
  const mended = respelt && readQuestion(readTerms(respelt, local), setting, previous);
  // If other words are unknown too, a near miss is more likely an unknown word than a typo.
  if (!mended || mended.notUnderstood.length > 0) return asTyped;
  const spellings = readTerms(respelt, local).flatMap((term) =>
    term.words
      .filter((word) => word !== typed[word.position])
      .map((word) => ({
        typed: word.text,
        readAs: READ_AS.spelling(
          term.place?.name ?? (is(term, 'knownNeighbourhood') ? term.spelling! : word.stem),
        ),
      })),
  );
  return { ...mended, guesses: [...spellings, ...mended.guesses] };
}
