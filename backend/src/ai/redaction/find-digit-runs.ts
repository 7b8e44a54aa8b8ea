import { anyWord } from './lexicon/word-set.js';
import { blankOut, type Span, spansOf } from './span.js';
import type { Word } from './words.js';

/** A local phone number has this many digits. */
const SHORTEST_PERSONAL_NUMBER = 7;
const DIGITS_OF_A_PHONE = 10;
const LARGEST_AGE = 120;
const SHORTEST_SPELLED_NUMBER = 6;
const SHORTEST_SPELLED_WORD = 4;

const RUN = /\+?\(?\d+(?:[\s.,;:_/\\()*+·•–—\p{Cf}-]{1,4}\d+)*/gu;
const IBAN = /(?<![\p{L}\d])[a-z]{2} ?\d\d(?:[ .-]{0,2}\d){12,30}/giu;
const PLATE =
  /(?<![\p{L}\d])(?:0[1-9]|[1-7]\d|8[01]) (?!VE|TO|OR|AND|ILE|ILA|TL|YIL|YAS)[A-Z]{1,3} \d{2,4}(?![\p{L}\d])/gu;
const LABELLED =
  /(?<=(?<!\p{L})(?:sicil[iı]?|abone|pasaport|passport|plaka(?:s[iı])?|tckn|tc|numaras[iı](?:n[iı])?|(?:sicil|abone|dosya|hesap|kart|kayıt|record) (?:no|numara|number))[ :.#]{1,3})\d[\d/-]{2,}|(?<![\d.,])\d{3,6}(?= ?(?:numaral[iı]|no['.]?lu|sicil|ile biten))/giu;

const YEAR = /^(?:1[89]|20)\d\d$/;
const AMOUNT =
  /^(?:[1-9]\d{0,2}(?:\.\d{3}){1,2}(?:,\d\d?)?|[1-9]\d{0,2}(?:,\d{3}){1,2}(?:\.\d\d?)?|[1-9]\d{0,5}[.,]\d\d?|[1-9]\d{0,2}(?:[.,]?000)+|[1-9]\d{0,2}0{4,})$/;
const TIME = /^(?:[01]?\d|2[0-3]):[0-5]\d$/;
const NUMBER_WORD = anyWord(`
  (?:sifir|bir|iki|uc|dort|bes|alti|yedi|sekiz|dokuz|on|yirmi|otuz|kirk|elli|altmis|yetmis|seksen|doksan|yuz)+
  zero one two three four five six seven eight nine
`);

const countDigits = (texts: string[]): number => texts.join('').replace(/\D/g, '').length;
const isRound = (item: string): boolean => /^[1-9]\d{0,3}[05]0$/.test(item);

function isRange(item: string): boolean {
  const [low = '', high = '', more] = item.split(/[–—/-]/);
  const areAlike = (test: (bound: string) => boolean): boolean => test(low) && test(high);
  const areAges =
    areAlike((bound) => /^\d+$/.test(bound) && Number(bound) <= LARGEST_AGE) && Number(low) < Number(high);
  return (
    !more &&
    (areAges ||
      areAlike((bound) => YEAR.test(bound)) ||
      areAlike((bound) => isRound(bound) || AMOUNT.test(bound)))
  );
}

/** Ages, or figures with commas between them, that rise or fall throughout: "18 25 35 45". */
function isSeries(items: string[], hasCommas: boolean): boolean {
  const numbers = items.map((item) => (/^(?:0|[1-9]\d{0,4})$/.test(item) ? Number(item) : NaN));
  const steps = numbers.slice(1).map((number, index) => number - numbers[index]!);
  const isOrdered = steps.every((step) => step > 0) || (hasCommas && steps.every((step) => step < 0));
  return items.length > 1 && isOrdered && (hasCommas || Math.max(...numbers) <= LARGEST_AGE);
}

function isHarmless(run: string): boolean {
  if (countDigits([run]) < SHORTEST_PERSONAL_NUMBER) return true;
  if (/^0[2-58]\d{9}$/.test(run.replace(/[^\d,]/g, ''))) return false;
  if (/^[1-9]\d{0,2}(?: \d{3})? 000$/.test(run)) return true;
  const items = run
    .replace(/(?<=\d) ?([–—-]) ?(?=\d)/g, '$1')
    .split(/[,;.:]?[\s()]+|,(?=\d{4})|(?<=\d\d),(?=\d\d?(?:,|$))/)
    .filter(Boolean);
  const isKnown = (item: string): boolean =>
    YEAR.test(item) ||
    AMOUNT.test(item) ||
    TIME.test(item) ||
    isRound(item) ||
    isRange(item) ||
    item.split(/[/-]/).every((part) => YEAR.test(part));
  const others = items.filter((item) => !isKnown(item));
  // One group of a phone number may look like a year or an amount by chance.
  const allowed = countDigits([run]) >= DIGITS_OF_A_PHONE ? 4 : SHORTEST_PERSONAL_NUMBER - 1;
  return (countDigits(others) <= allowed && !/^\+|^\(?0\d/.test(run)) || isSeries(others, run.includes(','));
}

/** Runs of neighbouring words that all pass a test, such as a number in words or a name in single letters. */
function runsOf(
  words: readonly Word[],
  test: (word: Word) => boolean,
  shortest: number,
  kind: Span['kind'],
): Span[] {
  const runs: Word[][] = [[]];
  for (const word of words) {
    if (!test(word) || !/^[ .-]{0,2}$/.test(word.gap)) runs.push([]);
    if (test(word)) runs.at(-1)!.push(word);
  }
  return runs
    .filter((run) => run.length >= shortest)
    .map((run) => ({ start: run[0]!.start, end: run.at(-1)!.end, kind }));
}

/** Every long number that is not made of years, ages, amounts and times, however it is spaced. Days are blanked first. */
export function findDigitRuns(text: string, words: readonly Word[], days: readonly Span[]): Span[] {
  const blanked = blankOut(text, days);
  const isPersonal = ({ start, end }: Span): boolean => !isHarmless(text.slice(start, end));
  return [
    ...spansOf(text, IBAN, 'NUMBER').filter(
      ({ start, end }) => /^(?:tr|[A-Z]{2}\d)/.test(text.slice(start, end)) || text.startsWith('TR', start),
    ),
    ...spansOf(blanked, RUN, 'NUMBER').filter(isPersonal),
    ...spansOf(blanked, LABELLED, 'NUMBER'),
    ...spansOf(blanked, PLATE, 'NUMBER'),
    ...runsOf(words, ({ folded }) => NUMBER_WORD.test(folded), SHORTEST_SPELLED_NUMBER, 'NUMBER'),
    ...runsOf(words, ({ folded }) => /^\p{L}$/u.test(folded), SHORTEST_SPELLED_WORD, 'VALUE'),
  ];
}
