import { addYears, today, type Day } from '@kutuk/locale/calendar';
import { FEMALE_NAMES, isCommonFamilyName, isCommonGivenName, MALE_NAMES } from '@kutuk/locale/common-names';
import { isValidNationalId } from '@kutuk/locale/national-id';
import { parsePhone } from '@kutuk/locale/phone';
import { fold, foldedWords } from '@kutuk/locale/text';
import { bareNumber, cleanDate, DATE_ORDERS, isSerial, meansEmpty } from '../../catalogue/index.js';
import { cleanNationalId, cleanPhone, isMasked } from '../cleaning/numbers.js';
import { districtOf, genderOf, placeOf, provinceOf, statusOf } from '../cleaning/words.js';

const PROFILED_VALUES = 200;
/** An approximation of today, which is enough for judging what a column holds. */
const STARTED_ON = today();
const FEMALE = new Set(FEMALE_NAMES.map(fold));
const MALE = new Set(MALE_NAMES.map(fold));
const STREET_WORDS =
  /\b(sok|sk|sokak|sokagi|cad|cd|cadde|caddesi|bulvar|bulvari|blv|apt|daire|street|road|avenue)\b|\bno[ :.]*\d/;

const firstWord = (text: string): string => foldedWords(text)[0] ?? '';
const isSurname = (word: string): boolean => isCommonFamilyName(word) || /.oglu$/.test(word);

/** The day that a text names in either order, unless it may as well be a plain number. */
function dayIn(text: string): Day | undefined {
  if (text.length < 6 || !/\d/.test(text) || isSerial(text) || /^\d+[.,]\d+$/.test(text)) return undefined;
  for (const order of DATE_ORDERS) {
    const day = cleanDate(text, { order, date1904: false, today: STARTED_ON });
    if (typeof day === 'string') return day;
  }
  return undefined;
}

const isDate = (text: string): boolean => dayIn(text) !== undefined;

function isNationalId(text: string): boolean {
  const number = text.length >= 11 && cleanNationalId(text);
  return typeof number === 'string' && isValidNationalId(number);
}

/** What a value may be, judged by itself. */
export const LOOKS = {
  nationalId: isNationalId,
  masked: isMasked,
  date: isDate,
  /** A list's own dates, such as those of applications, are mostly recent. */
  oldDate: (text) => (dayIn(text) ?? STARTED_ON) < addYears(STARTED_ON, -5),
  serial: isSerial,
  gender: (text) => genderOf(text) !== undefined,
  status: (text) => statusOf(text) !== undefined,
  phone: (text) => /\d/.test(text) && parsePhone(String(cleanPhone(text))) !== null,
  email: (text) => /^[^\s@]+@[^\s@]+\.\w+$/.test(text),
  province: (text) => /\p{L}/u.test(text) && (provinceOf(text) ?? placeOf(text)) !== undefined,
  plateCode: (text) => /^\d\d?$/.test(text) && provinceOf(text) !== undefined,
  district: (text) => districtOf(text, null) !== undefined,
  postalCode: (text) => /^(0?[1-9]|[1-7]\d|8[01])\d{3}$/.test(bareNumber(text)),
  address: (text) => text.includes(' ') && STREET_WORDS.test(fold(text)),
  neighbourhood: (text) => /. (mah|mh|mahalle|mahallesi|koyu)\.?$/.test(fold(text)),
  code: (text) => /^[A-Za-z]{1,4}[-/]?\d{3,}$/.test(text),
  number: (text) => /^\d+$/.test(bareNumber(text)),
  name: (text) => /^\p{L}[\p{L}\p{M} .,'’-]{1,60}$/u.test(text) && text.split(' ').length <= 5,
  severalWords: (text) => /\S[ ,]+\S/.test(text),
  givenName: (text) => isCommonGivenName(firstWord(text)),
  femaleName: (text) => FEMALE.has(firstWord(text)),
  maleName: (text) => MALE.has(firstWord(text)),
  familyName: (text) => isSurname(foldedWords(text).at(-1) ?? ''),
} satisfies Record<string, (text: string) => boolean>;
export type Look = keyof typeof LOOKS;

/** Values that no header has, so that a row with one of them is a person's. */
export const isPersonalFact = (text: string): boolean =>
  /[\d@]/.test(text) && (isNationalId(text) || isDate(text) || LOOKS.phone(text) || LOOKS.email(text));

/** A column's sampled values. Each share is worked out only when it is asked for. */
export class ColumnProfile {
  /** Some of the values that are not empty, spread over the sample. */
  readonly values: string[];
  private readonly shares = new Map<Look, number>();

  constructor(
    readonly index: number,
    readonly header: string,
    /** One text for each sampled row, so that columns can be compared row by row. */
    readonly cells: string[],
  ) {
    const filled = cells.filter((text) => !meansEmpty(text));
    const step = Math.ceil(filled.length / PROFILED_VALUES);
    this.values = filled.filter((_, index) => index % step === 0);
  }

  share(look: Look): number {
    if (!this.shares.has(look)) {
      const count = this.values.filter((text) => text.length <= 200 && LOOKS[look](text)).length;
      this.shares.set(look, count / Math.max(this.values.length, 1));
    }
    return this.shares.get(look)!;
  }

  /** The commonest form of the values, such as `99.99.9999` or `Aa Aa`. It gives away none of them. */
  get shape(): string {
    const counts = new Map<string, number>();
    for (const value of this.values) {
      const shape = value
        .replace(/\p{N}/gu, '9')
        .replace(/\p{Lu}+/gu, 'A')
        .replace(/[^\x20-\x60\x7b-\x7e]+/g, 'a')
        .slice(0, 40);
      counts.set(shape, (counts.get(shape) ?? 0) + 1);
    }
    return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0] ?? '';
  }
}
