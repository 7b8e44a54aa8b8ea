import type { Language } from '@kutuk/locale/language';
import { foldedWords } from '@kutuk/locale/text';
import { type Catalogue, describeFilter, type Filter, partsOfAll } from '../../catalogue/index.js';
import { guessText, type Question } from '../../questions/index.js';
import { amountOf, ANSWERS, type Counted, EXAMPLES, NOTES, REFUSALS } from './rules.messages.js';

/** What every sentence of an answer is made from. */
export interface Wording {
  readonly question: Question;
  readonly catalogue: Catalogue;
  readonly language: Language;
}

/** Answers are Markdown, in which typed words and stored values must stay plain text. */
export function escapeMarkdown(text: string): string {
  return text.replace(/[\\`*_[\]<>&~|#]/g, '\\$&');
}

export const filterText = (filter: Filter, { catalogue, language }: Wording): string =>
  escapeMarkdown(describeFilter(filter, language, catalogue));

export const labelText = (key: string, { catalogue, language }: Wording): string =>
  escapeMarkdown(catalogue.labelOf(key)[language]);

/** The conditions that the question states. It is empty if there are none. */
export function criteriaText(wording: Wording): string {
  const { filter, request } = wording.question;
  const stated = request?.conditions ?? partsOfAll(filter);
  return stated.length > 0 ? filterText({ all: stated }, wording) : '';
}

export function countedIn({ assumesActive, onePerHousehold, request }: Question): Counted {
  if (onePerHousehold) return 'households';
  return assumesActive ? 'active' : request?.unit === 'records' ? 'records' : 'residents';
}

export function totalText(total: number, wording: Wording, counted = countedIn(wording.question)): string {
  const [amount, criteria] = [amountOf(total, counted), criteriaText(wording)];
  return (criteria ? ANSWERS.matching(amount, total === 1, criteria) : ANSWERS.everyone(amount))[
    wording.language
  ];
}

/** Says what the answer assumes, and what it guesses. */
export function notesOf({ question, language }: Wording): string[] {
  return [
    ...question.guesses.map(({ typed, readAs }) => escapeMarkdown(guessText(typed, readAs)[language])),
    ...(question.inherits ? [NOTES.inherited[language]] : []),
    ...(question.measures.some(({ fn }) => fn === 'mean' || fn === 'median')
      ? [NOTES.knownOnly[language]]
      : []),
    ...(question.assumesActive ? [NOTES.activeOnly[language]] : []),
  ];
}

/** The two examples that share the most words with what was asked. */
export function examplesText(asked: string, language: Language): string {
  const stemsOf = (text: string): string[] =>
    foldedWords(text).flatMap((word) => (word.length < 4 ? [] : word.slice(0, 4)));
  const typed = new Set(stemsOf(asked));
  const closeness = (example: string): number => stemsOf(example).filter((stem) => typed.has(stem)).length;
  const closest = EXAMPLES.map((example) => example[language]).sort(
    (one, other) => closeness(other) - closeness(one),
  );
  return closest
    .slice(0, 2)
    .map((example) => `- ${example}`)
    .join('\n');
}

export function notUnderstoodText(wording: Wording): string {
  const { question, language } = wording;
  const words = question.notUnderstood.map((word) => `“${escapeMarkdown(word)}”`).join(', ');
  const criteria = criteriaText(wording);
  const understood = criteria && ` ${REFUSALS.understood(criteria)[language]}`;
  return REFUSALS.notUnderstood(words)[language] + understood;
}
