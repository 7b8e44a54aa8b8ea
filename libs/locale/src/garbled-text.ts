/** What Windows-1252 and 1254 show for the bytes 0x80 to 0x9F. */
const WINDOWS_CHARACTERS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const LETTERS = 'çğıöşüÇĞİÖŞÜâîûÂÎÛé';

function misreadUtf8(letter: string): string {
  const code = letter.charCodeAt(0);
  const last = 0x80 | (code & 0x3f);
  return (
    String.fromCharCode(0xc0 | (code >> 6)) + (WINDOWS_CHARACTERS[last - 0x80] ?? String.fromCharCode(last))
  );
}

/** UTF-8 that was read as a Windows code page: `Ã¼` for `ü`. No language writes these pairs. */
const MISREAD_UTF8 = new Map([...LETTERS].map((letter) => [misreadUtf8(letter), letter]));
/** Windows-1254 that was read as Windows-1252: `þ` for `ş`. Icelandic writes these letters too. */
const MISREAD_TURKISH: Record<string, string> = { ð: 'ğ', Ð: 'Ğ', ý: 'ı', Ý: 'İ', þ: 'ş', Þ: 'Ş' };

const MISREAD_PAIRS = new RegExp([...MISREAD_UTF8.keys()].join('|'), 'g');
const MISREAD_LETTERS = /[ðÐýÝþÞ]/g;
/** Letters that occur with ð, ý and þ in Icelandic, Czech and Turkmen names, and never in Turkish ones. */
const FOREIGN_LETTERS = /[áéíóúæäčěňřšžůÁÉÍÓÚÆÄČĚŇŘŠŽŮ]|(?:son|dottir|sk[yý])(?: |$)/;
const BEYOND_REPAIR = /[ÃÄÅ](?![a-zA-Z])|\ufffd/;

/** Finds every text that `repairGarbled` may change. It reads the same in JavaScript and PostgreSQL. */
export const GARBLED_PATTERN = `${MISREAD_PAIRS.source}|${MISREAD_LETTERS.source}`;

/** The text with its garbled Turkish letters repaired, or unchanged if the repair is not certain. */
export function repairGarbled(text: string): string {
  const paired = text.replace(MISREAD_PAIRS, (pair) => MISREAD_UTF8.get(pair)!);
  if (BEYOND_REPAIR.test(paired)) return text;
  if (FOREIGN_LETTERS.test(paired)) return paired;
  return paired.replace(MISREAD_LETTERS, (letter) => MISREAD_TURKISH[letter]!);
}
