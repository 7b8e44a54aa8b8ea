import { isRegisterWord } from './lexicon/register-words.js';
import { type Span, spansOf } from './span.js';
import type { Word } from './words.js';

const STREET_KIND =
  /^(cadde(?:si)?|soka(?:k|gi)|bulvari?|cikmazi|apartmani?|sitesi|konutlari|evleri|bloklari|lojmanlari|rezidansi?|ishani|pasaji)(?:n?[dt][ae](?:n|ki(?:ler)?)?|n?[aeiu]|n?[iu]n)?$|^(cad|cd|sok|sk|bulv|blv|apt|street|avenue|road|lane)$/;
/** A number before one of these words is an age, a count or an amount. */
const NOT_A_QUANTITY = String.raw`(?![\d%]|[.,]\d| ?(?:ya[sş]|ki[sş]i|y[ıi]l|hane|tane|adet|tl|lira|do[gğ]um|year|people|and|ve|ile|[–-] ?\d))`;
const NUMBERED_PART = String.raw`(?:kap[ıi] (?:no|numaras[ıi])|no|nu|numara|daire|kat|blok|flat|apt|door|house number|d|k)\s?[:.]?\s?\d{1,4}(?:\s?[/-]\s?\d{1,3}|[/-]?[a-z](?![\p{L}]))?`;
const NAMED_PART = String.raw`(?:[a-z]\d?|\d{1,2}\.?) ?-?blok|\d{1,2}\. ?kat(?!\p{L}{4})|\d{1,4}/(?:\d{1,3}|[a-z])(?![\p{L}\d/])|\d{1,4}(?= ?(?:numara|no['.]?lu|nolu))`;
const DOOR_PART = `(?:${NUMBERED_PART}|${NAMED_PART})`;
const DOOR = new RegExp(
  String.raw`(?:[\s,.]{1,3}(?:${DOOR_PART}|\d{1,3}[a-z]?(?!\p{L})${NOT_A_QUANTITY})){1,5}`,
  'iuy',
);
const DOOR_ALONE = new RegExp(
  String.raw`(?<![\p{L}\p{N}/])(?![dk] \d|7/24|(?:1[89]|20)\d\d/)${DOOR_PART}(?:[\s,]{1,3}${DOOR_PART}){0,4}(?!\d| \d{3})`,
  'giu',
);
const LONGEST_STREET_NAME = 4;

const isPlain = (word: Word): boolean => !word.hasApostrophe && !/^(?:mah|mh|mahallesi)$/.test(word.folded);

/** The first word of the street's name that ends before `words[index]`, if it has a name. */
function firstWordOfStreet(words: readonly Word[], index: number): Word | undefined {
  let first: Word | undefined;
  for (let at = index - 1; at >= Math.max(0, index - LONGEST_STREET_NAME); at--) {
    const [word, next] = [words[at]!, words[at + 1]!];
    const isNumber = /^\d+$/.test(word.folded);
    if (!isPlain(word) || !(isNumber ? /^[./]? ?$/ : /^ $/).test(next.gap)) break;
    // "Yeni Sokak" is the name of a street, but "Hangi sokakta" (in which street) is not.
    const isProper = word.isCapitalised && (!word.opensSentence || next.isCapitalised);
    if (!(
      isNumber ||
      (first ? isProper && !isRegisterWord(word.folded) : isProper || !isRegisterWord(word.folded))
    ))
      break;
    first = word;
  }
  return first;
}

/** Finds streets and buildings, with the door numbers after them. Neighbourhoods and districts are not hidden. */
export function findAddresses(text: string, words: readonly Word[]): Span[] {
  const streets = words.flatMap((word, index): Span[] => {
    const match = STREET_KIND.exec(word.folded);
    const first = match && firstWordOfStreet(words, index);
    if (!first) return [];
    const end = word.start + (match[1] ?? match[2]!).length;
    DOOR.lastIndex = end;
    return [{ start: first.start, end: end + (DOOR.exec(text)?.[0].length ?? 0), kind: 'ADDRESS' }];
  });
  return [...streets, ...spansOf(text, DOOR_ALONE, 'ADDRESS')];
}
