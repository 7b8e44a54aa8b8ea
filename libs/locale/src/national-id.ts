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
