import { isCommonFamilyName, isCommonGivenName } from '@kutuk/locale/common-names';
import { fold } from '@kutuk/locale/text';
import { isInflected, isPlural } from './case-endings.js';
import type { Span } from './span.js';

/** A name as folded words. */
export interface Name {
  readonly given: readonly string[];
  readonly family: readonly string[];
}

interface Token {
  readonly start: number;
  readonly end: number;
  readonly written: string;
  /** What stands between the word before and this one. */
  readonly gap: string;
  /** The word up to each apostrophe, and then the whole word. They are folded, and have no apostrophes. */
  readonly stems: readonly { readonly folded: string; readonly end: number }[];
}

/** Consecutive words that spell a name. */
interface Match {
  readonly first: number;
  readonly last: number;
  readonly end: number;
  readonly isReversed: boolean;
  /** The last word has an ending and no apostrophe, so it may be another word altogether. */
  readonly hasBareEnding: boolean;
}

const WORD = /[\p{L}\p{M}\p{N}]+(?:['’`´][\p{L}\p{M}]+)*/gu;
const WITHIN_NAME = /^(?:\s+|[_-])$/;
const AFTER_FAMILY_NAME = /^, ?$/;
const SHORTEST_LONE_WORD = 2;

function tokenize(text: string): Token[] {
  let previousEnd = 0;
  return [...text.matchAll(WORD)].map(({ 0: written, index: start }) => {
    const gap = text.slice(previousEnd, start);
    previousEnd = start + written.length;
    let folded = '';
    const stems = [...written.matchAll(/[^'’`´]+/g)].map(({ 0: part, index }) => {
      folded += fold(part);
      return { folded, end: start + index + part.length };
    });
    return { start, end: previousEnd, written, gap, stems };
  });
}

const wholeOf = (token: Token): string => token.stems.at(-1)!.folded;
const isCapitalized = (token: Token): boolean => /^\p{Lu}/u.test(token.written);
const isCommonName = (word: string): boolean => isCommonGivenName(word) || isCommonFamilyName(word);

function matchesOf(tokens: readonly Token[], { given, family }: Name): Match[] {
  if (given.length === 0 || family.length === 0) return [];
  return [false, true].flatMap((isReversed) => {
    const words = isReversed ? [...family, ...given] : [...given, ...family];
    const isJoined = ({ gap }: Token, at: number): boolean =>
      at === 0 ||
      WITHIN_NAME.test(gap) ||
      (isReversed && at === family.length && AFTER_FAMILY_NAME.test(gap));
    return tokens.flatMap((token, first) => {
      if (wholeOf(token) !== words[0]) return [];
      const run = tokens.slice(first, first + words.length);
      if (run.length < words.length || !run.every(isJoined)) return [];
      if (!run.slice(0, -1).every((one, at) => wholeOf(one) === words[at])) return [];
      const [final, word] = [run.at(-1)!, words.at(-1)!];
      const stem = final.stems.find(({ folded }) => folded === word);
      if (!stem && !(final.stems.length === 1 && isInflected(wholeOf(final), word))) return [];
      const last = first + words.length - 1;
      return { first, last, end: (stem ?? final).end, isReversed, hasBareEnding: !stem };
    });
  });
}

/** Whether the words around a match suggest another name, as in "Mehmet Ali Kaya" or "Ayşe Kaya, Ali Demir". */
function mayBeAnotherName(tokens: readonly Token[], match: Match): boolean {
  const [head, final] = [tokens[match.first]!, tokens[match.last]!];
  // "Ali Şahin" is not Ali Şah, and "Hasan engeli" speaks of Hasan's disability.
  if (match.hasBareEnding && (isCommonName(wholeOf(final)) || isCapitalized(head) !== isCapitalized(final)))
    return true;
  const asName = (token: Token | undefined, gap = ''): string | undefined =>
    token && /^[ -]$/.test(gap) && (isCapitalized(token) || !isCapitalized(head))
      ? token.stems[0]!.folded
      : undefined;
  const [previous, next] = [tokens[match.first - 1], tokens[match.last + 1]];
  const before = previous?.stems.length === 1 ? asName(previous, head.gap) : undefined;
  const after = match.end === final.end && !match.hasBareEnding ? asName(next, next?.gap) : undefined;
  if ((before && isCommonGivenName(before)) || (after && isCommonFamilyName(after))) return true;
  if (!match.isReversed || !after) return false;
  return isCommonGivenName(after) || (before !== undefined && /^\p{Lu}\p{Ll}/u.test(next!.written));
}

/** The shorter forms of a name of three words or more: one given name with one family name. */
function shortFormsOf({ given, family }: Name): Name[] {
  return given.flatMap((one) => family.map((other) => ({ given: [one], family: [other] })));
}

/**
 * Finds the person's names in a text, the strongest matches first. `otherNames` are other residents'. A match that
 * one of those covers is uncertain, whether that is a namesake's name or a longer one.
 */
export function findNames(text: string, names: readonly Name[], otherNames: readonly Name[]): Span[] {
  const tokens = tokenize(text);
  const toSpan = ({ first, end }: Match, certain: boolean): Span => ({
    start: tokens[first]!.start,
    end,
    type: 'name',
    certain,
  });
  const whole = names.flatMap((name) => matchesOf(tokens, name));
  const rivals = whole.length > 0 ? otherNames.flatMap((name) => matchesOf(tokens, name)) : [];
  const isCertain = (match: Match): boolean =>
    !rivals.some(({ first, last }) => first <= match.first && match.last <= last) &&
    !mayBeAnotherName(tokens, match);

  const words = [...new Set(names.flatMap(({ given, family }) => [...given, ...family]))].filter(
    (word) => word.length >= SHORTEST_LONE_WORD,
  );
  const loneWords = tokens.flatMap((token): Span[] => {
    const folded = wholeOf(token);
    const end =
      token.stems.find((stem) => words.includes(stem.folded))?.end ??
      (words.some((word) => isInflected(folded, word) || isPlural(folded, word)) ? token.end : undefined);
    return end === undefined ? [] : [{ start: token.start, end, type: 'word', certain: false }];
  });
  return [
    ...whole
      .map((match) => toSpan(match, isCertain(match)))
      .sort((a, b) => Number(b.certain) - Number(a.certain) || b.end - b.start - (a.end - a.start)),
    ...names
      .flatMap(shortFormsOf)
      .flatMap((name) => matchesOf(tokens, name).map((match) => toSpan(match, false))),
    ...loneWords,
  ];
}
