import type { Day } from '@kutuk/locale/calendar';
import type { CitizenField, Filter, QuestionField, Period } from '../../catalogue/index.js';
import type { Grouping } from '../question.js';
import type { Tag } from './tags.js';
import type { Word } from './words.js';

/** The bounds are inclusive. The surrounding words decide whether a number is an age or a year. */
export interface Range {
  readonly low?: number | Day;
  readonly high?: number | Day;
  /** Set when the bounds come from a period that is counted from today. */
  readonly period?: Period;
}

export type TimeUnit = 'hour' | Period['unit'];

interface Place {
  readonly level: 'province' | 'district';
  readonly name: string;
}

export interface Meaning {
  readonly number?: number;
  readonly month?: number;
  readonly unit?: TimeUnit;
  readonly range?: Range;
  readonly place?: Place;
  readonly field?: QuestionField;
  readonly filter?: Filter;
  readonly groupings?: readonly Grouping[];
  readonly columns?: readonly CitizenField[];
  /** A name as typed, without its suffixes. */
  readonly spelling?: string;
}

/** A word, or a phrase that a rule has made of several. */
export interface Term extends Meaning {
  readonly tags: ReadonlySet<Tag>;
  readonly words: readonly Word[];
}

export const is = (term: Term | undefined, ...tags: Tag[]): boolean =>
  tags.some((tag) => term?.tags.has(tag));

export function phrase(parts: readonly Term[], tags: Iterable<Tag>, meaning: Meaning = {}): Term {
  return { ...meaning, tags: new Set(['any', ...tags]), words: parts.flatMap(({ words }) => words) };
}

/** A part of the filter. `range` lets two bounds on one field be joined later. */
export function clause(parts: readonly Term[], filter: Filter, range?: Range): Term {
  return phrase(parts, ['clause'], { filter, range });
}

export function retag(term: Term, added: Iterable<Tag>, removed: readonly Tag[] = []): Term {
  return { ...term, tags: new Set([...term.tags, ...added].filter((tag) => !removed.includes(tag))) };
}

/** Removes every meaning from the words, so that no later rule uses them and they are reported as not understood. */
export function giveUp(parts: readonly Term[]): Term {
  return phrase(parts, ['unknown', 'closed']);
}

export function spell(terms: readonly Term[]): string {
  return terms.map((term) => term.spelling ?? term.words.map(({ text }) => text).join(' ')).join(' ');
}

/** The runs of terms between the joiners of a list. */
export function itemsOf(terms: readonly Term[]): Term[][] {
  const items: Term[][] = [[]];
  for (const term of terms) {
    if (is(term, 'joiner')) items.push([]);
    else items.at(-1)!.push(term);
  }
  return items.filter((item) => item.length > 0);
}
