/** The two check digits that follow the first nine digits of a Turkish identity number. */
export function nationalIdCheckDigits(digits: string): string {
  let odd = 0;
  let even = 0;
  for (let index = 0; index < 9; index++) {
    const digit = digits.charCodeAt(index) - 48;
    if (index % 2 === 0) odd += digit;
    else even += digit;
  }
  // The rule is 7 × odd − even; adding 9 × even is the same modulo 10 and never goes negative.
  const tenth = (odd * 7 + even * 9) % 10;
  return `${tenth}${(odd + even + tenth) % 10}`;
}

export function isValidNationalId(text: string): boolean {
  return /^[1-9]\d{10}$/.test(text) && text.endsWith(nationalIdCheckDigits(text));
}

const STAND_IN_STEMS = [
  ...[...'0123456789'].map((digit) => digit.repeat(9)),
  '012345678',
  '123456789',
  '987654321',
];
const STAND_IN = new RegExp(`^(?:${STAND_IN_STEMS.join('|')})\\d\\d$`);

/**
 * Whether this is a number that clerks type when they do not know the real one: nine equal digits, or the
 * digits in order, followed by any two. Some pass the checksum, as 11111111110 does, but none identifies anyone.
 */
export function isStandInNationalId(text: string): boolean {
  return STAND_IN.test(text);
}

/** The stand-ins that pass the checksum, for code that can compare numbers only by their hashes. */
export const VALID_STAND_INS: readonly string[] = STAND_IN_STEMS.map(
  (stem) => stem + nationalIdCheckDigits(stem),
).filter(isValidNationalId);

/**
 * Shows the last two digits only. They are the check digits, so they tell two records apart
 * and give away none of the nine that identify the person.
 */
export function maskNationalId(nationalId: string): string {
  return '*'.repeat(9) + (nationalId.length > 6 ? nationalId.slice(-2) : '**');
}

export function isMaskedNationalId(text: string): boolean {
  return /^\*{9}..$/.test(text);
}
