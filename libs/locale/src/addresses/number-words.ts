const UNITS = ['', 'bir', 'iki', 'uc', 'dort', 'bes', 'alti', 'yedi', 'sekiz', 'dokuz'];
const TENS = ['', 'on', 'yirmi', 'otuz', 'kirk', 'elli', 'altmis', 'yetmis', 'seksen', 'doksan'];

function cardinal(number: number): string {
  const hundreds = Math.floor(number / 100);
  const head = hundreds === 0 ? '' : `${hundreds > 1 ? UNITS[hundreds]! : ''}yuz`;
  return head + TENS[Math.floor(number / 10) % 10]! + UNITS[number % 10]!;
}

function ordinal(words: string): string {
  if (words.endsWith('i')) return `${words}nci`;
  return words.replace(/dort$/, 'dord') + (/[ou][^aeiou]+$/.test(words) ? 'uncu' : 'inci');
}

/** A key that starts with a number, with that number in folded words: `100yil` is `yuzyil` or `yuzuncuyil`. */
export function spellingsOf(key: string): string[] {
  const [, digits, rest] = /^(\d{1,3})(\D+)$/.exec(key) ?? [];
  if (!digits || !rest) return [];
  const words = cardinal(Number(digits));
  return [words + rest, ordinal(words) + rest, digits + ordinal(words).slice(words.length) + rest];
}
