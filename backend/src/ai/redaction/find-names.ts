import { isCommonGivenName } from '@kutuk/locale/common-names';
import { fold } from '@kutuk/locale/text';
import { findPlaces } from './find-places.js';
import type { Lexicon } from './lexicon/lexicon.js';
import { looksLikeVerb } from './lexicon/register-words.js';
import { EVERYDAY_WORDS, QUALIFYING_NAMES } from './lexicon/word-names.js';
import { adjoins, Surroundings } from './name-cues.js';
import type { Span } from './span.js';
import type { TenantWords } from './tenant-words.js';
import { isSmall, type Term } from './terms.js';

export interface Names {
  readonly spans: Span[];
  /** False where the only hidden words are unknown ones that stand alone, which may be typing mistakes. */
  readonly isCertain: boolean;
}

/** Words such as Suriyeli (Syrian) and Kaymakamlık (governorate) are written with a capital too. */
const PEOPLE_OR_OFFICE = /l[iu](?:l[ae]r.*|k.*|g[iu].*)?$/;
/** Many family names are trades or adjectives: Samancı, Güçlü. */
const FAMILY_NAME_ENDING = /...[cl][iu]$/;

const INFLECTED = /(?:[dt][aeiu]|[dt][ae]n|[ny][aeiu]|n[iu]n|s[iu]n?|l[ae]r.*|m[iu]s)$/;

const standsOut = ({ word }: Term): boolean => word.isCapitalised && !word.opensSentence;
const isFreeWord = (term: Term): boolean => term.kind !== 'register' && !looksLikeVerb(term.word.folded);

/** In "1990'da doğan ayşe" (Ayşe, born in 1990), "doğan" follows a case suffix, so it is a verb and not the name Doğan. */
const isParticiple = (terms: readonly Term[], index: number): boolean =>
  terms[index]!.kind === 'register' && !terms[index]!.word.isCapitalised && Boolean(terms[index - 1]?.suffix);

/** Whether a place or an ordinary word is the name of someone whom no list knows. */
function isUnlistedName(term: Term, around: Surroundings): boolean {
  const isMarked = around.isInPlaceOfName || around.isSpokenOfAsPerson;
  if (term.kind === 'place') return term.place === 'village' || isMarked;
  if (!term.word.isCapitalised) return term.isRare && term.mayBeName && isMarked && isFreeWord(term);
  if (around.isInTitle || !(term.isRare || term.mayBeName) || !isFreeWord(term)) return false;
  if (isMarked) return true;
  // At the start of a sentence a capital says less, so there the word must be both rare and a proper name.
  const isNameLike = standsOut(term) || (term.isRare && term.mayBeName && !INFLECTED.test(term.word.folded));
  const isPlace = term.place !== undefined && term.place !== 'village';
  return isNameLike && !isPlace && !around.qualifiesNoun && !PEOPLE_OR_OFFICE.test(term.word.folded);
}

/** Whether a word that is known to be harmless is a name here all the same. */
function isUsedAsName(term: Term, around: Surroundings, isWholeText: boolean): boolean {
  const { kind, listedAs, word } = term;
  if (
    around.isCalledName &&
    (listedAs ? true : isFreeWord(term)) &&
    (kind !== 'register' || term.suffix === '' || word.hasApostrophe)
  )
    return true;
  if (around.isUsedAsTime) return false;
  if (kind === 'register' || term.place === 'province') {
    if (!listedAs) return false;
    if (listedAs === 'given' && word.opensSentence && around.isSpokenOfAsPerson) return true;
    if (term.place === 'province') return around.isInPlaceOfName;
    return word.hasApostrophe ? word.isCapitalised : standsOut(term) && !term.suffix && !around.qualifiesNoun;
  }
  if (!listedAs) return isUnlistedName(term, around);
  const isInflectedWord =
    term.suffix !== '' && !word.hasApostrophe && !term.isLikelyName && !/^n?[iu]n$/.test(term.suffix);
  if (isInflectedWord) return false;
  if (isWholeText || around.isInPlaceOfName || around.isSpokenOfAsPerson) return true;
  const mayQualify = listedAs === 'family' || !term.isLikelyName || QUALIFYING_NAMES.has(term.stem);
  if (mayQualify && around.qualifiesNoun) return false;
  return (
    term.isLikelyName ||
    (standsOut(term) && kind === 'ordinary' && !term.place && !EVERYDAY_WORDS.has(term.stem))
  );
}

/** Whether two known words that may each be harmless are a given name and a family name together. */
function isNamePair(terms: readonly Term[], index: number): boolean {
  const [first, second] = [terms[index]!, terms[index + 1]];
  if (!adjoins(second) || first.suffix || (first.kind === 'register' && second.kind === 'register'))
    return false;
  if (isParticiple(terms, index)) return false;
  const isBare = second.suffix === '' || second.word.hasApostrophe;
  const [atFirst, atSecond] = [new Surroundings(terms, index), new Surroundings(terms, index + 1)];
  const isPerson = atFirst.isInPlaceOfName || atSecond.isSpokenOfAsPerson || atSecond.isCalledName;
  const areCapitalised = first.word.isCapitalised && second.word.isCapitalised;
  if (first.listedAs && second.listedAs) {
    const isNaturalOrder = isCommonGivenName(first.stem) && isBare && first.kind !== 'register';
    return isNaturalOrder || isPerson || (areCapitalised && isBare);
  }
  if (first.kind === 'register' || second.kind === 'register' || (atSecond.qualifiesNoun && !isPerson))
    return false;
  if (areCapitalised) {
    const isNameLike = (term: Term): boolean =>
      term.isRare ||
      (term.mayBeName && (term.listedAs === 'given' || term === second || !EVERYDAY_WORDS.has(term.stem)));
    const arePlaces =
      first.place !== undefined && second.place !== undefined && first.place !== 'village' && !first.listedAs;
    return !atFirst.isInTitle && !arePlaces && (isNameLike(first) || isNameLike(second) || isPerson);
  }
  return (
    first.mayBeName && second.mayBeName && (isPerson || (atFirst.followsRequest && isBare && !first.place))
  );
}

/** Whether a doubtful word beside a name is the rest of that name. */
function completes(terms: readonly Term[], index: number, name: Term): boolean {
  const term = terms[index]!;
  const isCasedAlike = term.word.isCapitalised || !name.word.isCapitalised;
  const follows = name === terms[index - 1];
  if (!isCasedAlike || (!follows && term.suffix)) return false;
  if (term.listedAs) {
    if (!follows && isParticiple(terms, index)) return false;
    return follows || term.place !== 'province' || isCommonGivenName(term.stem);
  }
  if (term.kind === 'register' || term.place === 'province') return false;
  if (term.kind === 'place' || standsOut(term)) return true;
  // The other half of a name that no list has. Where the name already has two words, it needs no third.
  const other = terms[follows ? index - 2 : index + 2];
  const isSoleName =
    !other || !adjoins(follows ? name : other) || (other.kind !== 'unknown' && !other.listedAs);
  if (!isSoleName || !isFreeWord(term)) return false;
  if (term.mayBeName || (term.isRare && !INFLECTED.test(term.word.folded))) return true;
  return (
    follows &&
    (FAMILY_NAME_ENDING.test(term.word.folded) || new Surroundings(terms, index).isSpokenOfAsPerson)
  );
}

function spanOf({ word, suffix, kind, listedAs }: Term): Span {
  const span = {
    start: word.start,
    end: word.end,
    kind: /\p{N}/u.test(word.head) ? 'VALUE' : 'NAME',
  } as const;
  if (word.hasApostrophe)
    return suffix && word.readings.length === 1 ? { ...span, end: word.start + word.head.length } : span;
  let { end } = word;
  // Counted in folded letters, since a typed one may be a letter and an accent.
  for (let left = kind === 'unknown' && !listedAs ? 0 : suffix.length; left > 0; end--)
    left -= fold(word.head[end - word.start - 1] ?? 'x').length;
  return { ...span, end };
}

/** The words that spell out the label of one of the tenant's fields. */
function findLabels(terms: readonly Term[], { labels }: TenantWords): Term[] {
  const spells = (label: string[], index: number): boolean =>
    label.every((part, offset) => terms[index + offset]?.word.readings.some(({ stem }) => stem === part));
  return terms.flatMap((_, index) =>
    labels
      .filter((label) => spells(label, index))
      .flatMap((label) => terms.slice(index, index + label.length)),
  );
}

/**
 * The words that must not leave, each by itself and without its suffixes: every word that is not known to be harmless,
 * and the known ones that are used as names.
 */
export function findNames(terms: readonly Term[], lexicon: Lexicon, tenant: TenantWords): Names {
  const harmless = new Set([...findPlaces(terms, lexicon), ...findLabels(terms, tenant)]);
  const names = new Set<Term>();
  terms.forEach((term, index) => {
    const [next, around] = [terms[index + 1], new Surroundings(terms, index)];
    if (
      next &&
      tenant.isFullName(term.word, next.word) &&
      !new Surroundings(terms, index + 1).isBeforeKindOfPlace
    )
      names.add(term).add(next);
    if (harmless.has(term)) return;
    if (term.kind === 'unknown' || isUsedAsName(term, around, terms.length === 1)) names.add(term);
    if (next && !harmless.has(next) && isNamePair(terms, index)) names.add(term).add(next);
  });

  // A name extends to its direct neighbours only, so that it cannot spread over a whole sentence.
  const rest = terms.filter((term, index) => {
    const [before, after] = [terms[index - 1], terms[index + 1]];
    // "Ahmet Egeli" ends in a family name, though Egeli by itself means "from the Aegean".
    if (
      before &&
      names.has(before) &&
      adjoins(term) &&
      !before.word.hasApostrophe &&
      standsOut(term) &&
      FAMILY_NAME_ENDING.test(fold(term.word.head))
    )
      return true;
    if (
      harmless.has(term) &&
      (term.suffix || !isSmall(term.place) || new Surroundings(terms, index).isUsedAsPlace)
    )
      return false;
    const isAfterName =
      before && names.has(before) && !before.suffix && adjoins(term) && completes(terms, index, before);
    return isAfterName || (adjoins(after) && names.has(after) && completes(terms, index, after));
  });
  for (const term of rest) names.add(term);

  const isCertain = terms.some(
    (term, index) =>
      names.has(term) &&
      (term.listedAs !== undefined ||
        term.word.hasApostrophe ||
        (names.has(terms[index + 1]!) && adjoins(terms[index + 1]))),
  );
  return { spans: [...names].sort((a, b) => a.word.start - b.word.start).map(spanOf), isCertain };
}
