import { type Day, dayOf, partsOf } from '@kutuk/locale/calendar';
import { fold } from '@kutuk/locale/text';
import type { Random } from './random.js';

const LETTERS = [...'abcdefghiklmnoprstuvyz'];

/** One letter dropped, doubled, replaced or swapped with the next. */
export function mistypeText(random: Random, text: string): string {
  if (text.length < 4) return text;
  const at = random.between(1, text.length - 2);
  const [letter, next] = [text.charAt(at), text.charAt(at + 1)];
  const typed = random.pick([next, letter + letter + next, random.pick(LETTERS) + next, next + letter]);
  return (text.slice(0, at) + typed + text.slice(at + 2)).replace(/ +/g, ' ').trim();
}

/** One digit replaced, which the check digits always reveal. */
export function mistypeNationalId(random: Random, nationalId: string): string {
  const at = random.between(1, nationalId.length - 1);
  const digit = (Number(nationalId[at]) + random.between(1, 9)) % 10;
  return `${nationalId.slice(0, at)}${digit}${nationalId.slice(at + 1)}`;
}

/** Day and month swapped, the year a little off, or 1 January for a day that was not known. */
export function misrememberDay(random: Random, day: Day): Day {
  const [year, month, dayOfMonth] = partsOf(day);
  const candidates = [
    dayOf(year, dayOfMonth, month),
    dayOf(year - random.between(1, 3), month, dayOfMonth),
    dayOf(year, 1, 1),
  ];
  return random.pick(candidates.filter((candidate) => candidate !== null));
}

/** As typed into a system that knows no Turkish letters. */
export function inPlainCapitals(text: string): string {
  return fold(text).toUpperCase();
}

export function abbreviateAddress(address: string): string {
  return address.replace('Sokak', 'Sk.').replace('Caddesi', 'Cd.').replace(' Daire:', '/');
}

const READ_AS_WESTERN: Record<string, string> = { ı: 'ý', İ: 'Ý', ş: 'þ', Ş: 'Þ', ğ: 'ð', Ğ: 'Ð' };

/** As a Turkish code page looks when it is read as a Western one: `Işık` becomes `Iþýk`. */
export function garble(text: string): string {
  return text.replace(/[ıİşŞğĞ]/g, (letter) => READ_AS_WESTERN[letter] ?? letter);
}
