import { fold, truncate } from '../text.js';
import { AFTER_CARDINAL, ORDINAL_WORDS } from './markers.js';
import { plainNumber } from './numbers.js';
import type { TypedStreet } from './segments.js';
import { spell } from './spelling.js';
import { Gap, type Token } from './tokens.js';

const TITLES = new Map(
  Object.entries({
    'Dr.': 'dr doktor',
    'Prof.': 'prof profesor',
    'Doç.': 'doc docent',
    'Av.': 'avukat',
    'Org.': 'org orgeneral',
    General: 'gen',
    Şehit: 'sht seh',
    Yüzbaşı: 'yzb',
    Binbaşı: 'bnb',
    Teğmen: 'tgm',
    Üsteğmen: 'utgm ustgm',
    Öğretmen: 'ogr ogrt',
  }).flatMap(([title, spellings]) => spellings.split(' ').map((key) => [key, title] as const)),
);

function numberIn(name: readonly Token[], index: number): string {
  const [previous, number, next] = [name[index - 1], plainNumber(name[index]!), name[index + 1]];
  if (next?.isNumber && next.gap >= Gap.Dash) return `${number}/`;
  const isCardinal = previous?.isNumber || previous?.key.length === 1 || AFTER_CARDINAL.has(next?.key ?? '');
  return isCardinal ? `${number} ` : `${number}. `;
}

/** A letter is an initial before a word, and a road's class before a number: `M. Akif`, `D-100`. */
const afterLetter = (next?: Token): string => (!next ? ' ' : next.isNumber ? '-' : '. ');

/** The street in its one spelling: `341. Sokak`, `4471/2 Sokak`, `Bağdat Caddesi`. */
export function streetName({ name: typed, kind }: TypedStreet, isTurkishText: boolean): string {
  const name: Token[] = [];
  for (const word of typed) if (!(name.at(-1)?.isNumber && ORDINAL_WORDS.has(word.key))) name.push(word);
  let street = '';
  for (const [index, word] of name.entries()) {
    if (word.isNumber) street += numberIn(name, index);
    // The vowel that joins an Ottoman compound stays small: `Misak-ı Milli`.
    else if (index > 0 && word.gap === Gap.Dash && word.key === 'i')
      street = `${street.trimEnd()}-${/[aıou][^eiöü]*$/.test(street) ? 'ı' : 'i'} `;
    else if (word.key.length === 1) street += spell(word, isTurkishText) + afterLetter(name[index + 1]);
    else street += `${TITLES.get(word.key) ?? spell(word, isTurkishText)} `;
  }
  return street + (name.at(-1)?.isNumber ? kind.afterNumber : kind.name);
}

/** A key is stored, and a list's cursor holds it. */
const MAX_KEY_LENGTH = 100;

/**
 * What parsed streets share that differ only in spaces or Turkish letters, which no list of streets is at hand to
 * settle: `Fevzi Paşa Caddesi` and `Fevzipasa Caddesi`. Each number follows its count of digits, so that the keys'
 * byte order has the 9th street before the 10th. A slash becomes `~`, which puts `44/1` after 44.
 */
export function streetKey(street: string): string {
  const parts = fold(street).match(/\/?\d+|\p{L}+/gu) ?? [];
  const key = parts.map((part) =>
    part.replace(
      /^(\/?)(\d+)/,
      (_, slash: string, digits: string) => `${slash && '~'}${digits.length}${digits}`,
    ),
  );
  return truncate(key.join(''), MAX_KEY_LENGTH);
}
