import { isValidNationalId } from '@kutuk/locale/national-id';
import { parsePhone } from '@kutuk/locale/phone';
import { type Span, spansOf } from './span.js';

const ID_LENGTH = 11;

const UUID = /\b[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}\b/gi;
const DATE = /(?<!\d)(?:(?:1[89]|20)\d\d-\d\d-\d\d|\d\d?[./-]\d\d?[./-](?:1[89]|20)\d\d)(?!\d)/g;
const EMAIL = /(?<![\p{L}\p{N}._%+-])[\p{L}\p{N}._%+-]+@[\p{L}\p{N}-]+(?:\.[\p{L}\p{N}-]+)*/gu;
const TURKISH_PHONE =
  /(?<!\d)(?:(?:\+|00)?90[\s.-]?)?(?:\(?0[\s.-]?)?\(?[2-58]\d\d\)?[\s.-]{0,3}\d{3}[\s.-]?\d\d[\s.-]?\d\d(?!\d)/g;
const OTHER_PHONE = /\+\d(?:[\s().-]{0,2}\d){7,14}|(?<![\d.,])[1-9]\d\d[ -]\d\d[ -]\d\d(?!\d)/g;
/** Matches record, account and passport numbers. A round number is taken for a quantity, and is not matched. */
const LONG_NUMBER = /(?<![\p{Nd}])(?!\d{1,3}0{4,}(?!\d))(?<!\d[.,])\p{Nd}{7,}/gu;
const DIGIT_GROUPS = /\d+(?:[\s.,_/\u200b-]{1,3}\d+)*/g;

/** Finds UUIDs and dates, which hold long runs of digits but must not be hidden as personal numbers. */
export function findHarmless(text: string): Span[] {
  return [...spansOf(text, UUID, null), ...spansOf(text, DATE, null)];
}

/**
 * A mistyped number can still identify a person, so eleven digits that stand alone are enough.
 * Digits that are taken from a longer run of groups must have a valid checksum.
 */
function isIdentityNumber(digits: string, isAlone: boolean): boolean {
  return isAlone ? digits.length === ID_LENGTH && !digits.startsWith('0') : isValidNationalId(digits);
}

function holdsIdentityNumber(digits: string): boolean {
  if (digits.length <= ID_LENGTH || parsePhone(digits) !== null) return false;
  const starts = Array.from({ length: digits.length - ID_LENGTH + 1 }, (_, start) => start);
  return starts.some((start) => isValidNationalId(digits.slice(start, start + ID_LENGTH)));
}

/** Identity numbers, also in groups (`123 456 789 01`) and within longer numbers. */
export function findIdentityNumbers(text: string): Span[] {
  const found: Span[] = [];
  for (const { index, 0: run } of text.matchAll(DIGIT_GROUPS)) {
    if (run.length < ID_LENGTH) continue;
    const groups = spansOf(run, /\d+/g, null);
    groups.forEach((first, from) => {
      let digits = '';
      for (let to = from; to < groups.length && digits.length < ID_LENGTH; to++) {
        const { start, end } = groups[to]!;
        digits += run.slice(start, end);
        const isWholeRun = from === 0 && to === groups.length - 1 && !/[.,]/.test(run);
        const isForeignPhone = text[index + first.start - 1] === '+' && !isValidNationalId(digits);
        const isMatch =
          isIdentityNumber(digits, from === to || isWholeRun) || (from === to && holdsIdentityNumber(digits));
        if (isMatch && !isForeignPhone)
          found.push({ start: index + first.start, end: index + end, kind: 'ID' });
      }
    });
  }
  return found;
}

export function findEmails(text: string): Span[] {
  return text.includes('@') ? spansOf(text, EMAIL, 'EMAIL') : [];
}

export function findPhonesAndNumbers(text: string): Span[] {
  return [
    ...spansOf(text, TURKISH_PHONE, 'PHONE'),
    ...spansOf(text, OTHER_PHONE, 'PHONE'),
    ...spansOf(text, LONG_NUMBER, 'NUMBER'),
  ];
}
