const UNDECOMPOSABLE: Record<string, string> = {
  ı: 'i',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ς: 'σ',
};

function foldSlowly(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\p{M}/gu, '')
    .replace(/[ıøłđßæœς]/g, (letter) => UNDECOMPOSABLE[letter] ?? letter);
}

// Imports fold millions of names, nearly all of them in Latin letters.
const FOLDED_LATIN = Array.from({ length: 0x180 }, (_, code) => foldSlowly(String.fromCharCode(code)));

/** The text without case or accents: `IŞIK`, `Işık` and `isik` all become `isik`. */
export function fold(text: string): string {
  let folded = '';
  for (let index = 0; index < text.length; index++) {
    const letter = FOLDED_LATIN[text.charCodeAt(index)];
    if (letter === undefined) return foldSlowly(text);
    folded += letter;
  }
  return folded;
}

/** The folded runs of letters and digits. An apostrophe joins, so `O'Neil` is one word. */
export function foldedWords(text: string): string[] {
  const folded = fold(text);
  if (/^[a-z]+$/.test(folded)) return [folded];
  return folded.replace(/['’]/g, '').match(/[\p{L}\p{N}]+/gu) ?? [];
}

// Control characters count as space (PostgreSQL cannot store NUL); invisible ones are dropped.
const SPACES = /[\s\p{Cc}]+/gu;
const INVISIBLE = /[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]/g;
const UNTIDY = /[^\x20-\x7e\xc0-\u017f]|^ | $| {2}/;

/** The text as typed, but trimmed, with single spaces and in NFC. */
export function tidy(text: string): string {
  if (!UNTIDY.test(text)) return text;
  return text.replace(INVISIBLE, '').replace(SPACES, ' ').trim().normalize('NFC');
}

/** Replaces any half of a surrogate pair, which JavaScript allows and PostgreSQL refuses. */
export function wellFormed(text: string): string {
  return text.replace(/\p{Surrogate}/gu, '\ufffd');
}

/** A replacer or reviver for JSON, which mends keys as well as values. */
export function wellFormedStrings(_key: string, value: unknown): unknown {
  if (typeof value === 'string') return wellFormed(value);
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  if (Object.keys(value).every((key) => key === wellFormed(key))) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [wellFormed(key), item]));
}

/** At most `length` UTF-16 units of the text, never ending within a character. */
export function truncate(text: string, length: number): string {
  return text.length <= length ? text : text.slice(0, length).replace(/\p{Surrogate}$/u, '');
}
