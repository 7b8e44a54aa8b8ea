import { foldedWords } from '@kutuk/locale/text';
import { cleanDate, type DateRules, type Gender, meansEmpty, yesOrNo } from '../../catalogue/index.js';
import { districtOf, genderOf, provinceOf } from './words.js';

/** Only whether a text is a date is asked here, so any day will do for today. */
const ANY_DATE: DateRules = { order: 'dayFirst', date1904: false, today: '2100-01-01' };
const DATE_THEN_PLACE = /^(\d.*\d)[ ,;/(–-]+(\p{L}[^\d]*?)\)?$/u;
const PLACE_THEN_DATE = /^(\p{L}[^\d]*?)[ ,;/(–-]+(\d.*?)\)?$/u;
const SEPARATOR = /\s*[/\\,;|&+–—]\s*|\s+(?:-|ve|and)\s+/i;
const ROMAN_MONTHS = ['I', 'II', 'III', 'IV', 'V', 'VI', 'VII', 'VIII', 'IX', 'X', 'XI', 'XII'];

const isDate = (text: string): boolean =>
  (['dayFirst', 'monthFirst'] as const).some(
    (order) => typeof cleanDate(text, { ...ANY_DATE, order }) === 'string',
  );
const isKnownPlace = (text: string): boolean =>
  /\p{L}/u.test(text) && (provinceOf(text) ?? districtOf(text, null)) !== undefined;

/** Parts `Sivas 03.04.1985` or `03.04.1985 / Sivas`. What cannot be parted counts as the date, and is flagged there. */
export function splitBirth(text: string): [date: string, place: string] {
  if (text.length > 100 || !/\p{L}/u.test(text)) return [text, ''];
  const [, dateFirst, placeLast] = DATE_THEN_PLACE.exec(text) ?? [];
  const [, placeFirst, dateLast] = PLACE_THEN_DATE.exec(text) ?? [];
  const [date, place] = [dateFirst ?? dateLast, placeLast ?? placeFirst];
  if (date && place && (isKnownPlace(place) || (isDate(date) && !isDate(text)))) return [date, place];
  return isKnownPlace(text) ? ['', text] : [text, ''];
}

/** The cell's parts by its separators, else by its hyphens, else by its words. Undefined unless there are `count`. */
export function splitInto(text: string, count: number): string[] | undefined {
  return [SEPARATOR, /\s*-\s*/, ' ']
    .map((mark) => text.split(mark))
    .find((parts) => parts.length > 1 && parts.length === count);
}

/** A text that reads as this day in either order of day and month. */
export function joinDate(day: string, month: string, year: string): string {
  if (!day || !month || !year) return [day, month, year].filter(Boolean).join('.');
  if (!/^\d+$/.test(month)) return `${day} ${month} ${year}`;
  if (year.length === 4) return `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
  return `${day}.${ROMAN_MONTHS[Number(month) - 1] ?? `(${month})`}.${year.padStart(2, '0')}`;
}

/** The gender that a column of ticks stands for: `Kadın`, `K` or `Cinsiyeti (Erkek)`. */
export function genderOfHeader(header: string): Gender | undefined {
  return genderOf(
    foldedWords(header)
      .filter((word) => !/^(?:cinsiyeti?|gender|sex|mi)$/.test(word))
      .join(' '),
  );
}

/** In the Wingdings font, `ü` and `þ` are ticks. */
export const isTicked = (text: string): boolean =>
  /^[([]?(?:[xX]{1,3}|[×*•●✗✘☑☒✅üþvV/])[)\]]?$/u.test(text) ||
  (!meansEmpty(text) && (yesOrNo(text) ?? genderOf(text) !== undefined));
