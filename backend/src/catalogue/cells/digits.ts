const DIGITS = /^\d+$/;
const SCIENTIFIC = /^(\d)(?:[.,](\d+))?E\+?(\d{1,2})$/i;
const GROUPED = /^\d{1,3}([., ])\d{3}(?:\1\d{3})*$/;
const LONGEST_NUMBER = 60;

export const isScientific = (text: string): boolean => SCIENTIFIC.test(text);

/** Full-width and Arabic digits as ASCII ones, and every dash as a hyphen. */
export function plainDigits(text: string): string {
  if (/^[\x20-\x7e]*$/.test(text)) return text;
  return text
    .normalize('NFKC')
    .replace(/[\u0660-\u0669\u06f0-\u06f9]/g, (digit) => String(digit.charCodeAt(0) % 16))
    .replace(/[\u2010-\u2015\u2212]/g, '-');
}

/** Takes off what a spreadsheet puts on a whole number: an apostrophe, `.0`, thousands marks. */
export function bareNumber(text: string): string {
  if (text.length > LONGEST_NUMBER || DIGITS.test(text)) return text;
  const bare = plainDigits(text).replace(/^['’`]|^="(.*)"$/, '$1');
  const whole = bare.replace(/(?<=^\d+|^\d{1,3}(?:[., ]\d{3})+)[.,]0{1,2}$/, '');
  if (GROUPED.test(whole)) return whole.replace(/\D/g, '');
  const scientific = expandScientific(whole);
  return scientific?.missingDigits === 0 ? scientific.digits : whole;
}

/** `1,23457E+10` as digits, and how many of them the notation did not give. */
export function expandScientific(text: string): { digits: string; missingDigits: number } | undefined {
  const [, first, fraction = '', exponent] = SCIENTIFIC.exec(text) ?? [];
  const places = Number(exponent);
  if (!first || /[^0]/.test(fraction.slice(places))) return undefined;
  return {
    digits: first + fraction.slice(0, places).padEnd(places, '0'),
    missingDigits: Math.max(places - fraction.length, 0),
  };
}
