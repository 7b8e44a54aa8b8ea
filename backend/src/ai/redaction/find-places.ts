import type { Lexicon } from './lexicon/lexicon.js';
import { adjoins, Surroundings } from './name-cues.js';
import { isSmall, type Term } from './terms.js';

const LONGEST_PLACE_NAME = 4;
/** In a question that has one of these words, the name of a village means the village. */
const ABOUT_PLACES =
  /^(?:nufus|mahalleler|koyler|karsilastir|kiyasla|dagilim|ortalama|yogunlu|yorumla|istatisti|population|compare|average)/;

/** A place that is named after someone, such as Mehmet Akif Ersoy, counts only where it is called a place. */
function placeEndingAt(terms: readonly Term[], index: number, lexicon: Lexicon): Term[] {
  let [start, longest] = ['', [] as Term[]];
  for (
    let first = index - 1;
    first >= 0 && first > index - LONGEST_PLACE_NAME && adjoins(terms[first + 1]);
    first--
  ) {
    start = terms[first]!.word.folded + start;
    const reading = terms[index]!.word.readings.find(({ stem }) => lexicon.places.has(start + stem));
    if (!reading) continue;
    const words = terms.slice(first, index + 1);
    const isCalledPlace =
      new Surroundings(terms, index).isBeforeKindOfPlace || /^n?[dt][ae](?:ki.*)?$/.test(reading.suffix);
    if (
      isCalledPlace ||
      (lexicon.places.get(start + reading.stem) !== 'village' && !words.some(({ listedAs }) => listedAs))
    )
      longest = words;
  }
  return longest;
}

/** The words that their neighbours mark as places, although they may be names too. */
export function findPlaces(terms: readonly Term[], lexicon: Lexicon): Set<Term> {
  const places = new Set(terms.flatMap((_, index) => placeEndingAt(terms, index, lexicon)));
  const isSurePlace = (term: Term | undefined): boolean =>
    term?.place !== undefined &&
    (places.has(term) ||
      term.place === 'province' ||
      (term.place !== 'village' && !term.listedAs && term.kind !== 'register'));
  const isListedWith = (index: number, step: 1 | -1): boolean =>
    /^(?:ve|ile|veya|and|or)$/.test(terms[index + step]?.word.folded ?? '')
      ? isSurePlace(terms[index + 2 * step])
      : terms[index + Math.max(step, 0)]?.word.gap.includes(',') === true && isSurePlace(terms[index + step]);

  const isAboutPlaces = terms.some(({ word }) => ABOUT_PLACES.test(word.folded));
  terms.forEach((term, index) => {
    if (!term.place) return;
    const around = new Surroundings(terms, index);
    // Nearly every given name is also that of some village, so for those a suffix is not enough.
    const isVillageOrPerson = isSmall(term.place) && term.listedAs === 'given';
    const isUsedAsPlace = isVillageOrPerson
      ? around.isBeforeKindOfPlace || /^n?[dt][ae](?:ki.*)?$/.test(term.suffix)
      : around.isUsedAsPlace;
    const before = terms[index - 1];
    const followsLargerPlace =
      before?.place !== undefined && !isSmall(before.place) && !before.listedAs && before.kind !== 'register';
    const isMeant = isAboutPlaces && term.kind === 'place' && !term.listedAs && !around.isSpokenOfAsPerson;
    if (isUsedAsPlace || isMeant || (followsLargerPlace && !isVillageOrPerson && term.kind !== 'register'))
      places.add(term);
  });
  terms.forEach((term, index) => {
    if (term.place && (isListedWith(index, 1) || isListedWith(index, -1))) places.add(term);
  });
  return places;
}
