import { FAMILY_NAMES, FEMALE_NAMES, MALE_NAMES } from '../common-names.js';
import { memoize } from '../memoize.js';
import { postalNeighbourhoodsOf, PROVINCES } from '../places.js';
import { fold } from '../text.js';
import type { Token } from './tokens.js';

/** Words of street names that few places are named after. */
const STREET_WORDS =
  `açelya ağaç akçaağaç âşık atölye bağdat başak bülbül büyük çağdaş çağlayan çam çamlık çarşı çelik çeşme
  çevre çınar çiçek çiçeği çiğdem çilek çimen değirmen doğa dönüş eğitim erguvan fıstık fındık gül gülistan
  gündüz güneş güven güvercin haliç hanımeli hükümet ıhlamur ılgın ırmak ışık ışıl iğde inci incir ipek irfan iskele
  istasyon istiklal itfaiye kardeşler kayısı kıbrıs kırlangıç kısmet kıvılcım kiraz kışla köprü köşk küçük kültür
  manolya menekşe meşe meşrutiyet mimoza mithat nergis nilüfer öğretmen özgür özgürlük papatya sağlık sarmaşık
  serçe sevgi sevinç söğüt sümbül şafak şair şebboy şehit şehitler şen şirin üniversite üzüm vişne yıldız yüzbaşı
  yüksel zümrüt ardıç barış binbaşı çavuş teğmen üsteğmen mareşal paşa`.split(/\s+/);

const TURKISH_LETTER = /[çğıöşüÇĞİÖŞÜ]/;

export const hasTurkishLetters = (text: string): boolean => TURKISH_LETTER.test(text);

const lower = (text: string): string =>
  text
    .replaceAll('İ', 'i')
    .replaceAll('I', 'ı')
    .toLowerCase()
    .replaceAll('â', 'a')
    .replaceAll('î', 'i')
    .replaceAll('û', 'u');

/** The names of places and people, as one text. */
function readNames(): string {
  const places = [
    ...new Set(PROVINCES.flatMap(postalNeighbourhoodsOf)),
    ...PROVINCES.flatMap(({ name, districts }) => [name, ...districts]),
  ];
  return [...places, ...FEMALE_NAMES, ...MALE_NAMES, ...FAMILY_NAMES].join(' ');
}

const OWN_SPELLINGS = new Map(STREET_WORDS.map(lower).map((word) => [fold(word), word]));

let vocabulary: Map<string, string> | undefined;

/** Each folded word with its commonest spelling in the names of places and people. */
function readVocabulary(): Map<string, string> {
  const uses = new Map<string, number>();
  for (const word of lower(readNames()).match(/[a-zçğıöşü]+/g)!) uses.set(word, (uses.get(word) ?? 0) + 1);
  const words = new Map<string, string>();
  for (const [word, count] of uses) {
    const key = fold(word);
    const rival = words.get(key);
    if (rival === undefined || count >= uses.get(rival)!) words.set(key, word);
  }
  // Can and Çan are both words, so neither may become the other.
  for (const [word, count] of uses) if (count > 1 && words.has(word)) words.set(word, word);
  return words;
}

/** The vocabulary takes a while to read, so it waits for a word that the short list of street words lacks. */
const knownSpelling = (key: string): string | undefined =>
  OWN_SPELLINGS.get(key) ?? (vocabulary ??= readVocabulary()).get(key);

/** Without Turkish letters a capital I may be either vowel, and the word's other vowels decide. */
function lowerByHarmony(text: string): string {
  const small = text.toLowerCase();
  return small.replace(/i/g, (letter, index: number) =>
    text[index] === 'I' && /[aou][^eaou]*$/.test(small.slice(0, index)) ? 'ı' : letter,
  );
}

function respell(text: string, small: string): string {
  const known = knownSpelling(fold(text));
  // A Turkish letter that was typed is meant. Only those that are missing are put back.
  // Whoever types the ç of Haliç has a Turkish keyboard, and means its i too.
  const meant = hasTurkishLetters(text) ? /[çğıöşüiÇĞİÖŞÜ]/ : TURKISH_LETTER;
  const fits =
    known && [...text].every((letter, index) => !meant.test(letter) || lower(letter) === known[index]);
  const word = fits ? known : small;
  return word.charAt(0).replace('i', 'İ').toUpperCase() + word.slice(1);
}

const spellInTurkishText = memoize((word) => respell(word, lower(word)));
const spellInPlainText = memoize((word) => respell(word, lowerByHarmony(word)));

/** A word of a name, capitalised, and with its Turkish letters if it is a known word. */
export function spell({ text }: Token, isTurkishText: boolean): string {
  return isTurkishText ? spellInTurkishText(text) : spellInPlainText(text);
}
