import { repairGarbled } from '@kutuk/locale/garbled-text';
import { foldedWords } from '@kutuk/locale/text';
import {
  ADDRESS_PARTS,
  FILLERS,
  HEADERS,
  LOOSE_HEADERS,
  OTHER_FACTS,
  OTHER_PEOPLE,
  OTHER_SUBJECTS,
  SHORT_ADDRESS_PARTS,
  SPELLINGS,
  STREET_WORDS,
} from './header-words.js';
import type { ImportField } from './mapping.js';

interface HeaderMatch {
  field: ImportField;
  confidence: number;
}

export const EXACT = 0.95;
const WITHOUT_FILLERS = 0.9;
const LOOSE = 0.75;
const MISSPELT = 0.7;
const CONTAINED = 0.65;

const MAX_HEADER_LENGTH = 120;
const NAME_FIELDS: readonly ImportField[] = ['givenName', 'familyName'];

export function wordsOfHeader(header: string): string[] {
  const spaced = repairGarbled(header.slice(0, MAX_HEADER_LENGTH))
    .normalize('NFKC')
    .replace(/(?<=\p{Ll})(?=\p{Lu})|(?<=\p{L})(?=\d)/gu, ' ');
  return foldedWords(spaced).map((word) => (Object.hasOwn(SPELLINGS, word) ? SPELLINGS[word]! : word));
}

/** Such as `Cadde/Sokak/Bulvar Adı`. */
const namesStreet = (words: string[]): boolean =>
  STREET_WORDS.has(words[0] ?? '') &&
  words.every((word) => STREET_WORDS.has(word) || /^(adi?|ismi|name|veya)$/.test(word));

function lookUp(words: string[], confidence: number): HeaderMatch | undefined {
  if (namesStreet(words)) return { field: 'address', confidence };
  const key = words.join('');
  const field = HEADERS.get(key) ?? HEADERS.get(key.replace(/(numarasi|numara|number)$/, 'no'));
  return field && { field, confidence: LOOSE_HEADERS.has(key) ? Math.min(confidence, LOOSE) : confidence };
}

function isOneEditApart(a: string, b: string): boolean {
  if (Math.abs(a.length - b.length) > 1) return false;
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  const isSwap = a[at] === b[at + 1] && a[at + 1] === b[at] && a.slice(at + 2) === b.slice(at + 2);
  return (
    isSwap ||
    [a.slice(at + 1), a.slice(at)].some((rest) => rest === b.slice(at + 1)) ||
    a.slice(at + 1) === b.slice(at)
  );
}

function misspelt(words: string[]): HeaderMatch | undefined {
  const key = words.join('');
  if (key.length < 7) return undefined;
  // Another initial makes another header: `Ö. Tarihi` is no slip for `D. Tarihi`.
  const mayBe = (known: string): boolean =>
    known.length >= 7 && (words[0]!.length > 1 || known[0] === key[0]);
  const field = [...HEADERS].find(([known]) => mayBe(known) && isOneEditApart(key, known))?.[1];
  return field && { field, confidence: MISSPELT };
}

/** The longest run of whole words that is a header by itself. Of two equally long runs the last wins, as Turkish puts the main noun last. */
function contained(words: string[]): HeaderMatch | undefined {
  for (let length = words.length - 1; length >= 1; length--) {
    for (let start = words.length - length; start >= 0; start--) {
      const match = lookUp(words.slice(start, start + length), EXACT);
      // `Adı` after another word is often not a person's name, as in `Sokak Adı` or `Proje Adı`.
      const isBareName = match?.field === 'givenName' && length === 1;
      if (match?.confidence === EXACT && !isBareName) {
        const isCode = words.at(-1) === 'kodu' && start + length < words.length;
        return isCode ? undefined : { field: match.field, confidence: CONTAINED };
      }
    }
  }
  return undefined;
}

export const isAnotherPersons = (header: string): boolean =>
  wordsOfHeader(header).some((word) => OTHER_PEOPLE.has(word));

export const isAboutAnother = (header: string): boolean =>
  isAnotherPersons(header) || wordsOfHeader(header).some((word) => OTHER_SUBJECTS.has(word));

export const namesAnotherFact = (header: string): boolean =>
  wordsOfHeader(header).some((word) => OTHER_FACTS.has(word));

/** The field that a header names. It goes by whole words, so `Ad` is not found in `Adres`. */
export function matchHeader(header: string): HeaderMatch | undefined {
  const all = wordsOfHeader(header);
  if (all.length === 0 || all.length > 10) return undefined;
  const exact = lookUp(all, EXACT);
  if (exact) return exact;

  const unbracketed = header.replace(/[([（].*?[)\]）]/g, ' ');
  if (isAboutAnother(header.replace(unbracketed.trim(), '')) && unbracketed !== header) return undefined;
  const words = wordsOfHeader(unbracketed).filter((word) => !FILLERS.has(word));
  const plain =
    lookUp(wordsOfHeader(unbracketed), WITHOUT_FILLERS) ??
    lookUp(words, WITHOUT_FILLERS) ??
    // A second phone or a repeated header, as spreadsheets number them.
    lookUp(
      words.filter((word) => !/^\d$/.test(word)),
      all.includes('1') ? WITHOUT_FILLERS : LOOSE,
    );
  if (plain) return plain;

  // A header in two languages: `Adı / Name`.
  const halves = unbracketed.split(/[/|\n]| - /).map((half) => lookUp(wordsOfHeader(half), WITHOUT_FILLERS));
  if (halves.length === 2 && halves[0] && halves[0].field === halves[1]?.field) return halves[0];

  if (isAboutAnother(header) || namesAnotherFact(header)) return undefined;
  const match = misspelt(words) ?? contained(words);
  const isBirth = words.some((word) => /^(dogum|birth)$/.test(word));
  if (isBirth && match && !/^birth/.test(match.field)) {
    return NAME_FIELDS.includes(match.field) ? undefined : { field: 'birthPlace', confidence: CONTAINED };
  }
  return match;
}

export const putsFamilyNameFirst = (header: string): boolean =>
  /^(soy|surname|last|family)/.test(wordsOfHeader(header).find((word) => !FILLERS.has(word)) ?? '');

/** The words to put before a number in this part of an address; undefined when the header names no such part. */
export function addressPartOf(header: string): string | undefined {
  const words = wordsOfHeader(header.replace(/\(.*\)/, '')).filter(
    (word) => word === 'ev' || !FILLERS.has(word),
  );
  return ADDRESS_PARTS.get(words.join('')) ?? (namesStreet(words) ? '' : undefined);
}

/** The same for a header that is a part of an address only where it follows the street, such as `No`. */
export const shortAddressPartOf = (header: string): string | undefined =>
  SHORT_ADDRESS_PARTS.get(wordsOfHeader(header).join(''));

export function namesDeathDate(header: string): boolean {
  const key = wordsOfHeader(header.replace(/\(.*\)/, ''))
    .filter((word) => !FILLERS.has(word))
    .join('');
  return /^(?:(?:olum|ol|vefat|vef|defin|oldugu|olumvefat|vefatolum)(?:tarihi?|tar|trh|t|gunu|yili?)|olum|vefat|dateofdeath|death(?:date|year)?|yearofdeath|died(?:on)?|deceased(?:on|date)|dod)$/.test(
    key,
  );
}

// These match folded words without spaces.
const SECOND_NAMES = {
  givenName:
    /^(?:(?:ikinci|2|2nci|gobek|orta|diger|second|middle)(?:ad|adi|onad|onadi|isim|ismi|name|names|givenname|firstname)|(?:ad|adi|isim|ismi|name|firstname|givenname)2)$/,
  familyName:
    /^(?:(?:ikinci|2|2nci|second)(?:soyad|soyadi|soyisim|surname|lastname)|(?:soyad|soyadi|soyisim|surname|lastname)2)$/,
};

/** The name that a column such as `İkinci Adı` continues. */
export function secondNameOf(header: string): keyof typeof SECOND_NAMES | undefined {
  const key = wordsOfHeader(header)
    .filter((word) => !FILLERS.has(word))
    .join('');
  return (['givenName', 'familyName'] as const).find((field) => SECOND_NAMES[field].test(key));
}
