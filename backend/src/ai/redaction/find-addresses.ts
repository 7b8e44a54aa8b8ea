import { isOrdinaryWord } from './ordinary-words.js';
import { type Span, spansOf } from './span.js';
import type { Word } from './words.js';

const STREET_KIND =
  /^(cadde(?:si)?|soka(?:k|gi)|bulvari?|cikmazi|apartmani?|sitesi)(?:n?[dt][ae](?:n|ki(?:ler)?)?|n?[aeiu]|n?[iu]n)?$|^(cad|cd|sok|sk|bulv|blv|apt|street|avenue|road|lane)$/;
const DOOR_PART = String.raw`(?:no|nu|numara|daire|kat|blok|flat|d|k)\s?[:.]?\s?\d{1,4}(?:\s?[/-]\s?\d{1,3}|/?[a-z](?![\p{L}]))?`;
const DOOR = new RegExp(String.raw`(?:[\s,.]{1,3}${DOOR_PART}|[\s,.]{1,3}\d{1,4}/\w{1,3}){1,4}`, 'iuy');
const DOOR_ALONE = new RegExp(
  String.raw`(?<![\p{L}\p{N}])(?=no|daire)${DOOR_PART}(?:[\s,]{1,3}${DOOR_PART}){0,3}(?!\d)`,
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
      (first ? isProper && !isOrdinaryWord(word.folded) : isProper || !isOrdinaryWord(word.folded))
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
