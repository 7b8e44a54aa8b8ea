import { isCommonFamilyName, isCommonGivenName } from '@kutuk/locale/common-names';
import { fold } from '@kutuk/locale/text';
import type { Lexicon } from './lexicon/lexicon.js';
import type { PlaceKind } from './lexicon/place-names.js';
import { isRegisterWord } from './lexicon/register-words.js';
import { EVERYDAY_WORDS, MORE_GIVEN_NAMES } from './lexicon/word-names.js';
import type { TenantWords } from './tenant-words.js';
import { isSuffix, type Reading, type Word } from './words.js';

/** A word, with what the word lists say about it. */
export interface Term extends Reading {
  readonly word: Word;
  /** `register` is a word of questions about a register, and `ordinary` any other word that is known. */
  readonly kind: 'register' | 'ordinary' | 'place' | 'unknown';
  readonly place?: PlaceKind;
  /** Whether the stem is a name in this register, or a common one. */
  readonly listedAs?: 'given' | 'family';
  /** It is listed, and when it stands alone it is more likely a name than a word. */
  readonly isLikelyName: boolean;
  /** It is listed, or a dictionary has it as a proper name too. */
  readonly mayBeName: boolean;
  /** It is an ordinary word, but neither one in everyday use nor a form of one. */
  readonly isRare: boolean;
}

const SHORTEST_SUFFIXED_NAME = 3;
/** A shorter stem and a suffix spell too many names: "Eva" could be read as "ev" and "a". */
const SHORTEST_STEM_OUTSIDE_DICTIONARY = 4;
const CONTRACTION = /^(?:s|t|m|re|ve|ll|d)$/;
/** Only names end like this, whatever a dictionary can make of them: Kasapoğlu, İzzettin, Hamdullah. */
const NAME_ENDING = /...o(?:glu|gullari)|...ullah|^(?!kayd|hiss|bahs|fark).{3,}[ae](?:ddin|ttin)$/;
const CASE_SUFFIX = /^(?:n?[iu]n|y?[aeiu]|[dt][ae]n?|y?l[ae]|gil.*)?$/;
const NUMBER_WITH_LETTERS = /^(?:(\d{1,6})([a-z]*)|([a-z]+)(?:\d{1,2}|\d{7,}))$/;

export const isSmall = (place: PlaceKind | undefined): boolean =>
  place === 'village' || place === 'neighbourhood';

/** "18 yaşın altında" (under 18) must not be read as the name Yasin, which "yaşın" is once it is folded. */
function isAge({ folded, head }: Word, before: Word | undefined): boolean {
  return folded.startsWith('yasin') && (/^yaş/i.test(head) || /^\d+$/.test(before?.folded ?? ''));
}

/** Every term is made here, so that all have one shape. Spreading objects instead was several times slower. */
function newTerm(word: Word, { stem, suffix }: Reading, kind: Term['kind'], facts: Partial<Term>): Term {
  const { place, listedAs, isLikelyName = false, mayBeName = false, isRare = false } = facts;
  return { word, stem, suffix, kind, place, listedAs, isLikelyName, mayBeName, isRare };
}

/** Looks words up in the lexicon and among the tenant's names and labels. */
export class TermReader {
  constructor(
    private readonly lexicon: Lexicon,
    private readonly tenant: TenantWords,
  ) {}

  read(words: readonly Word[]): Term[] {
    return words.map((word, index) => this.termOf(word, words[index - 1]));
  }

  private termOf(word: Word, before: Word | undefined): Term {
    const whole = word.readings[0]!;
    // What follows an apostrophe leaves with a placeholder, so it must be a suffix and nothing else.
    if (word.hasApostrophe && !this.isEnding(word.folded.slice(fold(word.head).length)))
      return newTerm(word, { stem: word.folded, suffix: '' }, 'unknown', { mayBeName: true });
    if (isAge(word, before) || this.isCode(word)) return newTerm(word, whole, 'register', {});

    const isWord = this.isWord(word) && !NAME_ENDING.test(whole.stem);
    const readings = word.readings.filter(
      ({ stem, suffix }) =>
        !suffix || isWord || word.hasApostrophe || stem.length >= SHORTEST_STEM_OUTSIDE_DICTIONARY,
    );
    // One letter after a village's name more often makes a woman's name than a case: Halim, Halime.
    const placeOf = ({ stem, suffix }: Reading): PlaceKind | undefined => {
      const place = this.lexicon.places.get(stem);
      return isSmall(place) && suffix.length === 1 && !word.hasApostrophe ? undefined : place;
    };
    for (const reading of word.readings) {
      const isRegister = readings.includes(reading) && isRegisterWord(reading.stem);
      const [place, listedAs] = [placeOf(reading), this.listingOf(word, reading)];
      if (!isRegister && !listedAs && (!place || isSmall(place) || !readings.includes(reading))) continue;
      const kind = isRegister ? 'register' : isWord ? 'ordinary' : place ? 'place' : 'unknown';
      const isLikelyName = listedAs !== undefined && this.isLikelyName(word, reading, kind, listedAs);
      return newTerm(word, reading, kind, {
        place,
        listedAs,
        isLikelyName,
        mayBeName: listedAs !== undefined,
      });
    }

    const village = readings.find(placeOf);
    const isLabel = readings.some(({ stem }) => this.tenant.vocabulary.has(stem));
    const kind = isWord || isLabel ? 'ordinary' : village ? 'place' : 'unknown';
    const mayBeName = kind !== 'ordinary' || this.lexicon.isAlsoProperName(whole.stem);
    const isRare =
      isWord && !isLabel && !word.readings.some(({ stem }) => stem.length > 2 && this.lexicon.isCommon(stem));
    return newTerm(word, village ?? whole, kind, { place: village && placeOf(village), mayBeName, isRare });
  }

  /** A number (65, 1990lı, top10), a single letter, or a key of the API such as birthDate. Long numbers are found elsewhere. */
  private isCode({ head }: Word): boolean {
    if (/^(?:[0-9]+|[a-zçğıöşü])$/iu.test(head)) return true;
    if (/^[a-z]+(?:[A-Z][a-z]+)+$/.test(head))
      return head.split(/(?=[A-Z])/).every((part) => isRegisterWord(fold(part)));
    const [isNumber, , after = '', before] = NUMBER_WITH_LETTERS.exec(fold(head)) ?? [];
    const letters = before ?? after;
    return (
      Boolean(isNumber) &&
      (letters.length === 1 || isSuffix(letters) || isRegisterWord(letters.replace(/(?<=^yas).*/, '')))
    );
  }

  private isEnding(folded: string): boolean {
    return CONTRACTION.test(folded) || isSuffix(folded) || this.lexicon.isSuffix(folded);
  }

  private isWord({ head, readings }: Word): boolean {
    // The dictionary has "doesn't" but not "doesn".
    return this.lexicon.isWord(readings[0]!.suffix === 't' ? head.replace(/n$/i, '') : head);
  }

  private listingOf({ hasApostrophe }: Word, { stem, suffix }: Reading): Term['listedAs'] {
    if (stem.length < (suffix && !hasApostrophe ? SHORTEST_SUFFIXED_NAME : 2)) return undefined;
    const registered = this.tenant.names.get(stem);
    if (registered?.isGiven || isCommonGivenName(stem) || MORE_GIVEN_NAMES.has(stem)) return 'given';
    return registered || isCommonFamilyName(stem) ? 'family' : undefined;
  }

  private isLikelyName(
    word: Word,
    { stem, suffix }: Reading,
    kind: Term['kind'],
    listedAs: Term['listedAs'],
  ): boolean {
    if (kind !== 'ordinary') return kind === 'unknown' || (kind === 'place' && listedAs === 'given');
    if (EVERYDAY_WORDS.has(stem)) return false;
    // "Umutsuz" (hopeless) and "aslında" (in fact) are words of their own, and no forms of Umut or Aslı.
    if (suffix && !word.hasApostrophe && (!CASE_SUFFIX.test(suffix) || this.lexicon.isCommon(word.folded)))
      return /^l[ae]r$/.test(suffix) && !this.lexicon.isCommon(stem);
    const isCommonName = isCommonGivenName(stem) || isCommonFamilyName(stem) || MORE_GIVEN_NAMES.has(stem);
    return isCommonName || !this.lexicon.isCommon(stem);
  }
}
