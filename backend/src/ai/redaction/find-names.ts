import { isCommonFamilyName, isCommonGivenName } from '@kutuk/locale/common-names';
import { PROVINCE_ALIASES, PROVINCES } from '@kutuk/locale/places';
import { fold } from '@kutuk/locale/text';
import { isOrdinaryWord, looksLikeVerb } from './ordinary-words.js';
import type { Span } from './span.js';
import type { Reading, Word } from './words.js';

const NAME_FOLLOWS =
  /^(?:(?:soy)?(?:ad|isim|adini|adi|ismi|ismini)|annesi|babasi|sayin|named?|called|surname|mother|father|mrs?|ms)$/;
const NAME_PRECEDES = /^(?:(?:soy)?(?:adli|adinda|adindaki|isimli|isminde|ismindeki)|bey|hanim|oglu|kizi)$/;
const PLACE_FOLLOWS = /^(?:in|from|at)$/;
const PLACE_PRECEDES =
  /^(?:il|ili|ilin.*|ilce.*|iller.*|bolge.*|region|mah|mh|mahalle.*|koy.*|dogumlu.*|province|district|neighbou?rhood)$/;
const PLACE_SUFFIX = /^(?:n?[dt][ae]|l[iu])/;

const CONTRACTION = /^(?:t|m|re|ve|ll|d)$/;

const SHORTEST_SUFFIXED_NAME = 3;

const REGIONS = ['Anadolu', 'Ege', 'Karadeniz', 'Marmara', 'Trakya'];
const PROVINCE_NAMES = new Set(
  [...PROVINCES.map(({ name }) => name), ...Object.keys(PROVINCE_ALIASES)].map(fold),
);
/** Regions count as districts: they are places unless they are also someone's name. */
const DISTRICT_NAMES = new Set([...PROVINCES.flatMap(({ districts }) => districts), ...REGIONS].map(fold));

/** A word, with what the lists say about its longest known stem. */
interface Candidate extends Reading {
  readonly word: Word;
  readonly kind: 'ordinary' | 'province' | 'district' | 'other';
  readonly isListed: boolean;
  isName: boolean;
}

function kindOf(stem: string): Candidate['kind'] {
  if (stem.length < 2 || /^\d/.test(stem) || isOrdinaryWord(stem)) return 'ordinary';
  if (PROVINCE_NAMES.has(stem)) return 'province';
  return DISTRICT_NAMES.has(stem) ? 'district' : 'other';
}

/** "18 yaşın altında" (under 18) must not be read as the name Yasin, which "yaşın" is once it is folded. */
function isAge({ folded, head }: Word, before: Word | undefined): boolean {
  return folded.startsWith('yasin') && (/^yaş/i.test(head) || /^\d+$/.test(before?.folded ?? ''));
}

function identify(word: Word, before: Word | undefined, known: ReadonlySet<string>): Candidate {
  if (isAge(word, before))
    return { word, ...word.readings[0]!, kind: 'ordinary', isListed: false, isName: false };
  for (const { stem, suffix } of word.readings) {
    const kind = kindOf(stem);
    const mayBeName = stem.length >= (suffix && !word.hasApostrophe ? SHORTEST_SUFFIXED_NAME : 2);
    const isListed =
      mayBeName &&
      !/^\d+$/.test(stem) &&
      (known.has(stem) || isCommonGivenName(stem) || isCommonFamilyName(stem));
    if (isListed || kind !== 'other') return { word, stem, suffix, kind, isListed, isName: false };
  }
  return { word, ...word.readings[0]!, kind: 'other', isListed: false, isName: false };
}

/** Whether a word follows the one before it with only spaces, or a colon and quotes, between them. */
const adjoins = (candidate: Candidate | undefined): candidate is Candidate =>
  candidate !== undefined && /^[ \t]*[:=-]?[ \t"'“‘*]*$/.test(candidate.word.gap);

const matchesCue = (candidate: Candidate | undefined, cue: RegExp): boolean =>
  candidate !== undefined && cue.test(candidate.word.folded);

const couldBeName = ({ kind, isListed, word }: Candidate): boolean =>
  isListed || (kind === 'other' && (word.isCapitalised || !looksLikeVerb(word.folded)));

function isUsedAsPlace(candidate: Candidate, before?: Candidate, after?: Candidate): boolean {
  const isPlace = candidate.kind === 'province' || candidate.kind === 'district';
  // A listed name is taken for a place only if there is such a place; an unlisted word may be a village.
  if (candidate.isListed && !isPlace) return false;
  return (
    PLACE_SUFFIX.test(candidate.suffix) ||
    matchesCue(before, PLACE_FOLLOWS) ||
    (adjoins(after) && matchesCue(after, PLACE_PRECEDES)) ||
    (isPlace && before?.kind === 'province' && !before.isName)
  );
}

function isNameByItself({ kind, isListed, word, suffix }: Candidate, after?: Candidate): boolean {
  const standsOut = word.isCapitalised && !word.opensSentence;
  if (kind === 'province') return false;
  if (kind === 'ordinary') return isListed && (standsOut || (word.hasApostrophe && word.isCapitalised));
  if (isListed) return true;
  if (kind === 'district') return false;
  const leadsFullName =
    word.isCapitalised && adjoins(after) && after.word.isCapitalised && couldBeName(after);
  return standsOut || (word.hasApostrophe && !CONTRACTION.test(suffix)) || leadsFullName;
}

function hasNameCue(candidates: Candidate[], index: number): boolean {
  const [candidate, before, after] = [candidates[index]!, candidates[index - 1], candidates[index + 1]];
  const label = before?.word.folded === 'is' ? candidates[index - 2] : before;
  const isLabelled = adjoins(candidate) && matchesCue(label, NAME_FOLLOWS);
  return couldBeName(candidate) && (isLabelled || (adjoins(after) && matchesCue(after, NAME_PRECEDES)));
}

/** Whether a doubtful word beside a name is the rest of that name. */
function completes(candidate: Candidate, name: Candidate): boolean {
  const isCasedAlike = candidate.word.isCapitalised || !name.word.isCapitalised;
  return isCasedAlike && couldBeName(candidate);
}

function spanOf({ word, suffix }: Candidate): Span {
  if (word.hasApostrophe && word.head.length > 1)
    return { start: word.start, end: word.start + word.head.length, kind: 'NAME' };
  let end = word.end;
  // Counted in folded letters, since a typed one may be a letter and an accent.
  for (let left = suffix.length; left > 0; end--) left -= fold(word.head[end - word.start - 1] ?? 'x').length;
  return { start: word.start, end, kind: 'NAME' };
}

/**
 * The names in a text, each word by itself and without its suffixes. `known` holds the folded words of the
 * tenant's own names. A name that is also a place or an ordinary word counts only where its neighbours say so.
 */
export function findNames(words: readonly Word[], known: ReadonlySet<string>): Span[] {
  const candidates = words.map((word, index) => identify(word, words[index - 1], known));
  const places = new Set<Candidate>();
  candidates.forEach((candidate, index) => {
    const [before, after] = [candidates[index - 1], candidates[index + 1]];
    if (isUsedAsPlace(candidate, before, after)) places.add(candidate);
    else candidate.isName = isNameByItself(candidate, after) || hasNameCue(candidates, index);
  });

  // A name extends to its direct neighbours only, so that it cannot spread over a whole sentence.
  const neighbours = candidates.flatMap((name, index) => {
    if (!name.isName) return [];
    const [before, after] = [candidates[index - 1], candidates[index + 1]];
    const mayLead =
      before?.suffix === '' &&
      adjoins(name) &&
      // In "1990'da doğan ayşe" (Ayşe, born in 1990), "doğan" follows a case suffix, so it is a verb and not the name Doğan.
      (before.kind !== 'ordinary' || before.word.isCapitalised || !candidates[index - 2]?.suffix) &&
      (before.kind !== 'province' || isCommonGivenName(before.stem));
    return [mayLead && before, name.suffix === '' && adjoins(after) && after].filter(
      (neighbour): neighbour is Candidate =>
        neighbour && !places.has(neighbour) && completes(neighbour, name),
    );
  });
  for (const neighbour of neighbours) neighbour.isName = true;
  return candidates.filter(({ isName }) => isName).map(spanOf);
}
