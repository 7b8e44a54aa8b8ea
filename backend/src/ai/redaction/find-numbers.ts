import { isValidNationalId } from '@kutuk/locale/national-id';
import { parsePhone } from '@kutuk/locale/phone';
import { blankOut, type Span, spansOf } from './span.js';

const ID_LENGTH = 11;

const UUID = /\b[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}\b/gi;
const DATE =
  /(?<!\d)(?:(?:1[89]|20)\d\d-[01]\d-[0-3]\d(?:T[\d:.]{5,15}Z?)?|[0-3]?\d[./-][0-3]?\d[./-](?:1[89]|20)\d\d)(?!\d)/g;
const MAILBOX = String.raw`(?<![\p{L}\p{N}._%+-])[\p{L}\p{N}._%+-]{1,64}(?:(?: [._] | nokta | dot )[\p{L}\p{N}._%+-]{1,64}){0,3}`;
const DOT = String.raw`(?:\.| \. ?| nokta | dot | ?[([](?:dot|nokta)[)\]] ?|\. (?=(?:com|net|org|tr)\b))`;
const HOST = String.raw`[\p{L}\p{N}-]+(?:${DOT}[\p{L}\p{N}-]+)*`;
/** People put spaces into an address, or spell out its signs. A spelled-out "at" needs a known ending after it. */
const EMAIL = new RegExp(
  String.raw`${MAILBOX}(?:(?:\s{0,3}[@＠]\s{0,3}| ?[([](?:at|et)[)\]] ?)${HOST}| (?:at|et) [\p{L}\p{N}-]+(?:(?:${DOT}| )(?:com|net|org|gov|edu|bel|tr)\b)+)`,
  'giu',
);
const TURKISH_PHONE =
  /(?<!\d)(?:(?:\+|00)?90[\s.-]?)?(?:\(?0[\s.-]?)?\(?[2-58]\d\d\)?[\s.-]{0,3}\d{3}[\s.-]?\d\d[\s.-]?\d\d(?!\d)/g;
const OTHER_PHONE = /\+\d(?:[\s().-]{0,2}\d){7,14}|(?<![\d.,])[1-9]\d\d[ -]\d\d[ -]\d\d(?!\d)/g;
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
  for (const { index, 0: run } of blankOut(text, findHarmless(text)).matchAll(DIGIT_GROUPS)) {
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
  return /[@＠]|\b[ae]t\b/i.test(text) ? spansOf(text, EMAIL, 'EMAIL') : [];
}

export function findPhones(text: string): Span[] {
  // Part of a longer run of digits, such as an IBAN, is no phone number.
  const standsAlone = ({ start, end }: Span): boolean =>
    !/\d[ .-]$/.test(text.slice(Math.max(0, start - 2), start)) &&
    !/^[ .-]\d{3}/.test(text.slice(end, end + 4));
  return [...spansOf(text, TURKISH_PHONE, 'PHONE'), ...spansOf(text, OTHER_PHONE, 'PHONE')].filter(
    standsAlone,
  );
}
