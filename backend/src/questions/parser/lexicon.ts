import { isCommonFamilyName, isCommonGivenName } from '@kutuk/locale/common-names';
import { fold } from '@kutuk/locale/text';
import { readEnding, type Split, splitsOf, withoutGenitive, withoutPlural } from './endings.js';
import type { Tag } from './tags.js';
import { guessed, type Meaning, type Term } from './term.js';
import { ASKING_WORDS } from './vocabulary/asking-words.js';
import type { Entry } from './vocabulary/entry.js';
import { FIELD_WORDS } from './vocabulary/field-words.js';
import { FUNCTION_WORDS } from './vocabulary/function-words.js';
import { PEOPLE_WORDS } from './vocabulary/people-words.js';
import { PLACE_WORDS } from './vocabulary/place-words.js';
import { QUANTITY_WORDS } from './vocabulary/quantity-words.js';
import { numberOf, splitIntoWords, type Word } from './words.js';

/** What one register holds beyond the built-in vocabulary. Keys are folded words joined by spaces. */
export interface LocalWords {
  readonly names?: ReadonlySet<string>;
  /** Maps each key to its stored spelling. */
  readonly neighbourhoods?: ReadonlyMap<string, string>;
  /** The provinces and districts in which it has somebody, as they are spelt. */
  readonly places?: ReadonlySet<string>;
  /** Its own fields, their choices, and its lists. */
  readonly own?: Vocabulary;
}

type Vocabulary = ReadonlyMap<string, readonly Entry[]>;

const LONGEST_PHRASE = 8;

const keyOf = (words: readonly Word[]): string =>
  words.map(({ stem, suffix }) => fold(stem) + suffix).join(' ');

export function vocabularyOf(entries: readonly Entry[]): Vocabulary {
  const byKey = new Map<string, Entry[]>();
  for (const entry of entries) {
    const key = keyOf(splitIntoWords(entry.spelling));
    byKey.set(key, [...(byKey.get(key) ?? []), entry]);
  }
  return byKey;
}

const BUILT_IN_WORDS = vocabularyOf(
  [FUNCTION_WORDS, ASKING_WORDS, QUANTITY_WORDS, FIELD_WORDS, PEOPLE_WORDS, PLACE_WORDS].flat(),
);

/** An apostrophe or a number says where the stem ends; otherwise every split is tried. */
function splitsOfWord({ kind, stem, suffix }: Word): Split[] {
  if (!suffix)
    return kind === 'letters' ? [...splitsOf(fold(stem))] : [{ stem: fold(stem), ending: ['bare'] }];
  const ending = readEnding(suffix);
  const whole: Split = { stem: fold(stem) + suffix, ending: ['bare'] };
  // In "Mahallesi'nde" the possessive stands before the apostrophe.
  const possessed = [...splitsOf(whole.stem)].filter(
    (split) => split.stem.length < stem.length && split.ending.includes('possessive'),
  );
  return [whole, ...(ending ? [{ stem: fold(stem), ending }] : []), ...possessed];
}

function fits({ takesSuffixes, tags }: Entry, { stem, ending }: Split, word: Word): boolean {
  if (ending.includes('bare')) {
    const isEnglishOf = stem === 'of' && !(word.isCapitalised && word.position > 0);
    return !(isEnglishOf && tags.includes('place'));
  }
  // "tomorrow's birthdays"
  if (word.suffix === 's' && tags.includes('unit')) return true;
  // Hande is a name, and not "in Han".
  if (!takesSuffixes || (tags.includes('vague') && !word.suffix && isCommonGivenName(word.stem)))
    return false;
  // A place takes no possessive suffix: "aracı" is a vehicle, not the district of Araç.
  if (tags.includes('place'))
    return word.suffix !== '' || !(ending.includes('possessive') || ending[0] === 'plural');
  // "Without" is understood on a field ("telefonsuz"), but "kayıtsız" must not be read as "kayıt".
  return tags.includes('field') || !ending.includes('lacking');
}

interface Reading {
  readonly tags: Tag[];
  readonly meaning: Meaning;
}

function readFromVocabulary(words: readonly Word[], vocabulary = BUILT_IN_WORDS): Reading | undefined {
  const last = words.at(-1)!;
  const start = words.length > 1 ? `${keyOf(words.slice(0, -1))} ` : '';
  for (const split of splitsOfWord(last)) {
    const entries = vocabulary.get(start + split.stem)?.filter((entry) => fits(entry, split, last)) ?? [];
    // Somebody from Sivas is meant far more often than the district of Sivaslı.
    if (entries.length === 0 || (split.stem === 'sivasli' && !split.ending.includes('locative'))) continue;
    const meaning = Object.assign({}, ...entries.map((entry) => entry.meaning)) as Meaning;
    return { tags: [...entries.flatMap(({ tags }) => tags), ...split.ending], meaning };
  }
  return undefined;
}

function readNeighbourhood(words: readonly Word[], local: LocalWords): Reading | undefined {
  const start = words.length > 1 ? `${keyOf(words.slice(0, -1))} ` : '';
  for (const { stem, ending } of splitsOfWord(words.at(-1)!)) {
    const spelling = local.neighbourhoods?.get(start + stem);
    if (spelling && (words.at(-1)!.suffix || !ending.includes('possessive')) && !ending.includes('plural')) {
      return { tags: ['unknown', 'knownNeighbourhood', ...ending], meaning: { spelling } };
    }
  }
  return undefined;
}

function isName(text: string, local: LocalWords): boolean {
  return isCommonGivenName(text) || isCommonFamilyName(text) || local.names?.has(fold(text)) === true;
}

function readUnknown(word: Word, local: LocalWords): Reading {
  // "ali kayanın telefonu"
  const owners = word.suffix || isName(word.stem, local) ? [] : withoutGenitive(word.stem);
  const owner = owners.find((name) => isName(name, local));
  if (owner) return { tags: ['unknown', 'knownName', 'genitive'], meaning: { spelling: owner } };
  // The English possessive is a genitive.
  const ending: Tag[] | undefined = word.suffix === 's' ? ['genitive'] : readEnding(word.suffix);
  return {
    tags: ['unknown', ...(ending ?? ['bare' as const])],
    meaning: { spelling: ending ? word.stem : word.text },
  };
}

function readShape(word: Word): Reading | undefined {
  const ending = readEnding(word.suffix) ?? ['bare'];
  const meaning = { spelling: word.stem };
  switch (word.kind) {
    case 'digits':
      return { tags: ['number', 'digits', ...ending], meaning: { number: numberOf(word) } };
    case 'quoted':
    case 'phone':
    case 'email':
      return { tags: [word.kind, 'value', ...ending], meaning };
    case 'date':
      return { tags: ['date', ...ending], meaning };
    case 'sign':
      if (/[-–—]/.test(word.stem)) return { tags: ['dash', 'closed'], meaning: {} };
      if (/[,;/]/.test(word.stem)) return { tags: ['comma', 'joiner', 'closed'], meaning: {} };
      return readFromVocabulary([word]) ?? { tags: ['unknown', 'closed'], meaning: {} };
    case 'letters':
      return undefined;
  }
}

/** Whether the word is somebody's name (or its plural, "Yılmazlar"), whatever else it may mean. */
function nameTags({ stem, suffix, isCapitalised }: Word, tags: ReadonlySet<Tag>, local: LocalWords): Tag[] {
  const isOpen = (tags.has('unknown') || tags.has('place')) && !tags.has('closed');
  if (!isName(stem, local))
    return isOpen && isName(withoutPlural(stem), local) ? ['knownName', 'plural'] : [];
  const capital: Tag[] = isCapitalised && !tags.has('noise') && !tags.has('en') ? ['capitalName'] : [];
  if (isOpen) return ['knownName', ...capital];
  return suffix ? capital : ['alsoName', ...capital];
}

/** Many Turkish names are words as well (Doğan, Genç, Sakin), whereas English words are not names here. */
function mayBeValue(tags: ReadonlySet<Tag>): boolean {
  const has = (...all: Tag[]): boolean => all.every((tag) => tags.has(tag));
  if (has('closed')) return has('people', 'tr', 'bare', 'capital') && !has('first');
  return (
    has('unknown') ||
    (has('tr') && (!has('preset') || has('occupation'))) ||
    (has('capital') && !has('first'))
  );
}

function toTerm(words: readonly Word[], { meaning, ...reading }: Reading, local: LocalWords): Term {
  const [first, last] = [words[0]!, words.at(-1)!];
  const tags = new Set<Tag>(['any', ...reading.tags]);
  if (first.isCapitalised) tags.add('capital');
  if (first.position === 0) tags.add('first');
  if (last.suffix) tags.add('apostrophe');
  if (isDeserted(meaning, local)) tags.add('deserted');
  if (words.length === 1) {
    if (first.kind !== 'letters') return { ...meaning, tags, words };
    if (first.stem.length === 1) tags.add('letter');
    for (const tag of nameTags(first, tags, local)) tags.add(tag);
  }
  if (mayBeValue(tags)) tags.add('value');
  const spelling = [...words.slice(0, -1).map(({ text }) => text), last.stem].join(' ');
  const term = { spelling, ...meaning, tags, words };
  return meaning.readAs ? guessed(term, meaning.readAs) : term;
}

const isDeserted = ({ place }: Meaning, { places }: LocalWords): boolean =>
  place !== undefined && places?.has(place.name) === false;

/** An own word replaces a built-in one that means little. Any other keeps its meaning, and is a choice only after its field. */
function withOwnSense(builtIn: Reading | undefined, own: Reading | undefined): Reading | undefined {
  if (!builtIn || !own) return builtIn ?? own;
  const isWeak = (tag: Tag): boolean =>
    ['unknown', 'occupation', 'vague', 'young'].includes(tag) || (tag === 'preset' && !own.meaning.choices);
  if (builtIn.tags.some(isWeak) && !builtIn.tags.includes('knownNeighbourhood')) return own;
  const { choices } = own.meaning;
  return choices
    ? { tags: [...builtIn.tags, 'alsoChoice'], meaning: { ...builtIn.meaning, choices } }
    : builtIn;
}

function readPhrase(words: readonly Word[], local: LocalWords): Reading | undefined {
  const own = local.own && readFromVocabulary(words, local.own);
  if (words.some(({ kind }) => kind === 'quoted'))
    return own ?? (words.length > 1 ? undefined : readShape(words[0]!));
  const builtIn = (words.length === 1 ? readShape(words[0]!) : undefined) ?? readFromVocabulary(words);
  const neighbourhood = readNeighbourhood(words, local);
  if (builtIn?.meaning.place && neighbourhood) builtIn.tags.push('knownNeighbourhood');
  return withOwnSense(builtIn ?? neighbourhood, own);
}

/** What a respelt word would mean, whatever its suffixes. It is undefined for an unknown word, and for a doubtful place. */
export function senseOf(word: Word, local: LocalWords): string | undefined {
  const reading = readPhrase([word], local);
  if (!reading || reading.tags.includes('vague') || isDeserted(reading.meaning, local)) return undefined;
  if (reading.tags.includes('unknown') && !reading.tags.includes('knownNeighbourhood')) return undefined;
  return JSON.stringify([reading.meaning, reading.tags[0], reading.tags.includes('lacking')]);
}

/** Looks the sentence's words up, the longest phrase first. Every word ends up in exactly one term. */
export function readTerms(words: readonly Word[], local: LocalWords = {}): Term[] {
  const terms: Term[] = [];
  for (let start = 0; start < words.length;) {
    let length = Math.min(LONGEST_PHRASE, words.length - start);
    let reading = readPhrase(words.slice(start, start + length), local);
    while (!reading && length > 1) reading = readPhrase(words.slice(start, start + --length), local);
    terms.push(
      toTerm(words.slice(start, start + length), reading ?? readUnknown(words[start]!, local), local),
    );
    start += length;
  }
  return terms;
}
