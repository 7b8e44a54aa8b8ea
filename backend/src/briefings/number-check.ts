import type { Language } from '@kutuk/locale/language';
import { fold } from '@kutuk/locale/text';

const counting = (words: string, step: number): [string, number][] =>
  words.split(' ').map((word, index) => [word, (index + 1) * step]);

const NUMBER_WORDS: Record<Language, ReadonlyMap<string, number>> = {
  tr: new Map([
    ...counting('bir iki uc dort bes alti yedi sekiz dokuz', 1),
    ...counting('on yirmi otuz kirk elli altmis yetmis seksen doksan yuz', 10),
    ['bin', 1e3],
    ['milyon', 1e6],
  ]),
  en: new Map([
    ...counting(
      'one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen',
      1,
    ),
    ...counting('ten twenty thirty forty fifty sixty seventy eighty ninety hundred', 10),
    ...counting('sixteen seventeen eighteen nineteen', 1).map(([word, n]): [string, number] => [
      word,
      n + 15,
    ]),
    ['thousand', 1e3],
    ['million', 1e6],
  ]),
};

/** The words for one and two are not checked, because they are often no count: "bir kayıt", "the two records". */
const LARGEST_UNCHECKED_WORD = 2;

const FIGURE = /\d+(?:[.,:/]\d+)*/g;
const DAY = /^\d\d?[./]\d\d[./]\d{4}$/;

/** A model may group digits the Turkish way or the English way, whatever its language. */
function readingsOf(figure: string): number[] {
  const readings: number[] = [];
  if (/^(?:\d+|\d{1,3}(?:\.\d{3})+)(?:,\d+)?$/.test(figure))
    readings.push(Number(figure.replaceAll('.', '').replace(',', '.')));
  if (/^(?:\d+|\d{1,3}(?:,\d{3})+)(?:\.\d+)?$/.test(figure))
    readings.push(Number(figure.replaceAll(',', '')));
  return readings;
}

function valueOf(parts: readonly number[]): number {
  let [total, group] = [0, 0];
  for (const part of parts) {
    if (part >= 1000) [total, group] = [total + (group || 1) * part, 0];
    else group = part === 100 ? (group || 1) * 100 : group + part;
  }
  return total + group;
}

/** Numbers that are spelled out, wholly or in part: "on iki", "3 bin". */
function spelledNumbers(text: string, language: Language): number[] {
  const numbers: number[] = [];
  // "Yaş altı" (under that age) must not be read as six, nor "ön" (front) as "on" (ten).
  const prose = fold(text.replace(/yaş\p{L}* altı|(?<!\p{L})ön(?!\p{L})/giu, '.'));
  let [parts, lead]: [number[], number | undefined] = [[], undefined];
  for (const token of [...(prose.match(/\d+(?:[.,]\d+)*|\p{L}+|[^\s-]/gu) ?? []), '.']) {
    const value = NUMBER_WORDS[language].get(token);
    if (value !== undefined) {
      parts.push(parts.length === 0 && lead !== undefined && value >= 1000 ? lead * value : value);
      continue;
    }
    if (parts.length > 0) numbers.push(valueOf(parts));
    [parts, lead] = [[], readingsOf(token)[0]];
  }
  return numbers.filter((number) => number > LARGEST_UNCHECKED_WORD);
}

/** Whether every number, day and time in the text stands in the facts that the model was given. */
export function inventsNoNumber(text: string, facts: unknown, language: Language): boolean {
  const numbers = new Set<number>();
  const figures = new Set<string>();
  JSON.stringify(facts, (_, value: unknown) => {
    if (typeof value === 'number') numbers.add(value);
    if (typeof value !== 'string') return value;
    for (const figure of value.match(FIGURE) ?? []) {
      // Turkish writes 14.05 as often as 14:05, and "3.04.2026" may be written as "3 Nisan 2026".
      figures.add(figure).add(figure.replace(':', '.'));
      const parts = DAY.test(figure) ? figure.split(/[./]/).map(Number) : readingsOf(figure);
      parts.forEach((number) => numbers.add(number));
    }
    return value;
  });
  const isGiven = (figure: string): boolean =>
    figures.has(figure) || readingsOf(figure).some((number) => numbers.has(number));
  return (
    (text.match(FIGURE) ?? []).every(isGiven) &&
    spelledNumbers(text, language).every((number) => numbers.has(number))
  );
}
