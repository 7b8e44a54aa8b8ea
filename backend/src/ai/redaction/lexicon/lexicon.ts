import { fold } from '@kutuk/locale/text';
import { Dictionary, type Entry, type Form } from './dictionary.js';
import { loadPlaces, type PlaceKind } from './place-names.js';

const LONGEST_WORD = 40;
const MOST_REMEMBERED_WORDS = 50_000;
/** The Turkish dictionary was made from a corpus, so the more a word is used, the more suffixes it is listed with. */
const SUFFIXES_OF_A_COMMON_WORD = 35;
/** People often join the question particle to the word before it: "gösterirmisin". */
const QUESTION_PARTICLE = /(?<=\p{L}{4})m[ıiuü](?:s[ıiuü]n(?:[ıiuü]z)?|y[ıiuü][mz]|d[ıiuü]r)?$/u;

const isProperName = (spelling: string): boolean => /^\p{Lu}/u.test(spelling);

/** Either capital I may stand for either small one, and the circumflex is optional in Turkish. */
const lowerCase = (typed: string): string =>
  typed.normalize('NFC').replace(/[Iİ]/g, 'i').toLowerCase().replace(/[âîû]/g, fold);

/** A typed letter may lack its accent, but must not have one that the word lacks. */
const isTypedAs = (spelling: string, typed: string): boolean =>
  [...typed].every((letter, index) => letter <= 'z' || letter === spelling[index]);

/** "My" or "your" on a rare word is more likely a name that happens to be spelt so: Maryam is "marya" and "m". */
const isFarFetched = ({ suffix, flags }: Form): boolean =>
  /^(?:[ıiuü]?m|n)$/.test(suffix) && flags.length < SUFFIXES_OF_A_COMMON_WORD;

function remember(verdicts: Map<string, boolean>, word: string, verdict: boolean): boolean {
  if (verdicts.size >= MOST_REMEMBERED_WORDS) verdicts.clear();
  verdicts.set(word, verdict);
  return verdict;
}

/** The ordinary words of Turkish and English, and the names of places. */
export class Lexicon {
  // Verdicts are remembered only for ordinary words, so that no name outlives its request here.
  private readonly knownWords = new Map<string, boolean>();
  private readonly commonWords = new Map<string, boolean>();
  private readonly properNames = new Map<string, boolean>();

  constructor(
    private readonly turkish: Dictionary,
    private readonly english: Dictionary,
    readonly places: ReadonlyMap<string, PlaceKind>,
  ) {}

  /** Whether a word is an ordinary one, in any letter case, with or without Turkish letters. Proper names are not. */
  isWord(typed: string): boolean {
    if (this.knownWords.has(typed)) return true;
    if (typed.length > LONGEST_WORD) return false;
    const lower = lowerCase(typed);
    const forms = new Set([lower, lower.replace(QUESTION_PARTICLE, '')]);
    return [...forms].some((form) => this.hasSpelling(form)) && remember(this.knownWords, typed, true);
  }

  /** Whether a word is in everyday use. For an English word that is not known, so each one counts. */
  isCommon(folded: string): boolean {
    const known = this.commonWords.get(folded);
    if (known !== undefined) return known;
    const isOrdinary = ({ spelling }: Entry): boolean => !isProperName(spelling);
    const entries = this.turkish.entriesOf(folded).filter(isOrdinary);
    if (entries.length === 0) return this.english.entriesOf(folded).some(isOrdinary);
    return remember(
      this.commonWords,
      folded,
      entries.some(({ flags }) => flags.length >= SUFFIXES_OF_A_COMMON_WORD),
    );
  }

  /** Whether a dictionary also has an ordinary word with a capital. Many such entries are no names, so this is only a hint. */
  isAlsoProperName(folded: string): boolean {
    const hasIt = (dictionary: Dictionary): boolean =>
      dictionary.entriesOf(folded).some(({ spelling }) => isProperName(spelling));
    return (
      this.properNames.get(folded) ??
      remember(this.properNames, folded, hasIt(this.turkish) || hasIt(this.english))
    );
  }

  isSuffix(folded: string): boolean {
    return this.turkish.isSuffix(folded);
  }

  private hasSpelling(lower: string): boolean {
    const fits = ({ spelling }: Form): boolean => !isProperName(spelling) && isTypedAs(spelling, lower);
    const turkish = [...this.turkish.formsOf(fold(lower))].filter((form) => !isFarFetched(form));
    return turkish.some(fits) || [...this.english.formsOf(fold(lower))].some(fits);
  }
}

let loading: Promise<Lexicon> | undefined;

async function load(): Promise<Lexicon> {
  const turkish = await Dictionary.load((await import('dictionary-tr')).default);
  const english = await Dictionary.load((await import('dictionary-en')).default);
  return new Lexicon(turkish, english, await loadPlaces());
}

/** Loads the lexicon once in a process. It is large, so only work with a model may ask for it. */
export function loadLexicon(): Promise<Lexicon> {
  return (loading ??= load());
}
