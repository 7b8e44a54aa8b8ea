import type { Day } from '@kutuk/locale/calendar';
import type { Localized } from '@kutuk/locale/language';
import type { Filter, Period } from '../../catalogue/index.js';
import type { Measure } from '../../query/index.js';
import type { Guess } from './guess.js';
import type { Tag } from './tags.js';
import type { Word } from './words.js';

/** The bounds are inclusive. The surrounding words decide whether a number is an age or a year. */
export interface Range {
  readonly low?: number | Day;
  readonly high?: number | Day;
  /** The bounds as they were stated, where they exclude. An amount may lie between 999 and "under 1000". */
  readonly over?: number | Day;
  readonly under?: number | Day;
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
  readonly field?: string;
  readonly filter?: Filter;
  readonly groupings?: readonly string[];
  readonly columns?: readonly string[];
  readonly fn?: Measure['fn'];
  readonly measures?: readonly Measure[];
  readonly descending?: boolean;
  /** The choice that the word names, by the key of each field that has it. */
  readonly choices?: Readonly<Record<string, string>>;
  /** What the word is taken for, if it might mean something else. */
  readonly readAs?: Localized;
  /** A name as typed, without its suffixes. */
  readonly spelling?: string;
}

/** A word, or a phrase that a rule has made of several. */
export interface Term extends Meaning {
  readonly tags: ReadonlySet<Tag>;
  readonly words: readonly Word[];
  /** A phrase keeps the guesses of its parts. */
  readonly guesses?: readonly Guess[];
}

export const is = (term: Term | undefined, ...tags: Tag[]): boolean =>
  tags.some((tag) => term?.tags.has(tag));

export function phrase(parts: readonly Term[], tags: Iterable<Tag>, meaning: Meaning = {}): Term {
  const words = parts.flatMap((part) => part.words);
  const guesses = parts.flatMap((part) => part.guesses ?? []);
  return { ...meaning, tags: new Set(['any', ...tags]), words, guesses };
}

/** Whether any of the terms has one of the tags. */
export const says = (terms: readonly Term[], ...tags: Tag[]): boolean =>
  terms.some((term) => is(term, ...tags));

export const positionOf = ({ words }: Term): number => words[0]?.position ?? -1;

/** Notes that the term's reading is a guess, which the answer must state. */
export function guessed(term: Term, readAs: Localized): Term {
  const typed = term.words.map(({ text }) => text).join(' ');
  return { ...term, guesses: [...(term.guesses ?? []), { typed, readAs }] };
}

/** A part of the filter. `range` lets two bounds on one field be joined later. */
export function clause(parts: readonly Term[], filter: Filter, range?: Range): Term {
  return phrase(parts, ['clause'], { filter, range });
}

/** Marks words that only repeat what another condition says, as "adresi" does in "adresi Ankara'da olanlar". */
export const absorb = (parts: readonly Term[]): Term => phrase(parts, ['light', 'absorbed']);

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
