import { maskValidNumbers } from '@kutuk/locale/mask-numbers';
import { fold } from '@kutuk/locale/text';
import type { Slot } from '../own-field.js';
import { isSpreadsheetError, meansEmpty } from './cell-text.js';

const MAX_CHOICE_LENGTH = 200;

/** A slash or a plus separates only words, so that `1/A` and `A Rh+` stay whole. A decimal comma stays too. */
const SEPARATOR = /( ?[;|] ?| ?(?<!\d), ?|,(?!\d) ?|(?<=\p{L}{3}) ?[/+] ?(?=\p{L}{3}))/u;
/** A label that holds separators itself is looked for across this many parts at the most. */
const MOST_PARTS_OF_LABEL = 10;
const ACCENTED = /[^\0-\x7fıİ]/g;

/** The id of each of a field's choices by its folded label. A present label goes before a former one. */
export function choiceIds({ choices }: Pick<Slot, 'choices'>): Map<string, number> {
  return new Map([
    ...choices.flatMap(({ id, formerLabels }) => formerLabels.map((label) => [fold(label), id] as const)),
    ...choices.map(({ id, label }) => [fold(label), id] as const),
  ]);
}

/** The labels that a cell names. A `known` label is never split, and never taken for an empty cell. */
export function labelsIn(
  text: string,
  type: 'choice' | 'choices',
  known: ReadonlyMap<string, number>,
): string[] {
  if (known.has(fold(text))) return [text];
  // "Yok" is an answer to a question with one choice, such as the kind of social insurance.
  if (type === 'choice') return meansEmpty(text) && fold(text) !== 'yok' ? [] : [text];
  if (meansEmpty(text)) return [];
  // Parts stand at the even places, and their separators between them.
  const pieces = text.split(SEPARATOR);
  const labels: string[] = [];
  for (let start = 0; start < pieces.length;) {
    const upTo = (end: number): string =>
      pieces
        .slice(start, end + 1)
        .join('')
        .trim();
    let end = Math.min(pieces.length - 1, start + 2 * MOST_PARTS_OF_LABEL);
    while (end > start && !known.has(fold(upTo(end)))) end -= 2;
    const label = upTo(end);
    if (known.has(fold(label)) || !meansEmpty(label)) labels.push(label);
    start = end + 2;
  }
  return labels;
}

/** Choices are not encrypted and are shown to everybody, so none may hold an identity number. */
export const canBeChoice = (label: string): boolean =>
  label.length <= MAX_CHOICE_LENGTH && !isSpreadsheetError(label) && maskValidNumbers(label) === label;

const upper = (text: string): string => text.toLocaleUpperCase('tr');
const lower = (text: string): string => text.toLocaleLowerCase('tr');
const accentsIn = (text: string): number => text.match(ACCENTED)?.length ?? 0;

/** Of one label's spellings and their counts, `Kömür` from `KÖMÜR`, `Komur` and `kömür`. */
export function bestSpelling(counts: ReadonlyMap<string, number>): string {
  const spellings = [...counts.keys()].sort((a, b) => counts.get(b)! - counts.get(a)!);
  const commonest = spellings[0]!;
  const isAbbreviation = commonest.length <= 3 && commonest === upper(commonest);
  if (spellings.length === 1 || isAbbreviation) return commonest;

  const best = (score: (text: string) => number): string =>
    spellings.reduce((one, other) => (score(other) > score(one) ? other : one));
  const caseScore = (text: string): number => (text === upper(text) ? 0 : text === lower(text) ? 1 : 2);
  const cased = best((text) => caseScore(text) * 1000 + (text.match(/[^\0-\x7f]/g)?.length ?? 0));
  const accented = best(accentsIn);
  const letters = cased.split('').map((letter, at) => {
    const other = accented.length === cased.length ? accented[at]! : letter;
    if (accentsIn(other) === 0) return letter;
    return letter === upper(letter) ? upper(other) : lower(other);
  });
  const spelling = upper(letters[0]!) + letters.slice(1).join('');
  return fold(spelling) === fold(cased) && spelling.length === cased.length ? spelling : cased;
}
