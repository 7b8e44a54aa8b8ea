import { editDistance } from '@kutuk/locale/edit-distance';
import { CLUE_COUNT, NAME_ORDER, WOMANS_FAMILY_NAME } from './clues.js';
import { compareDates } from './compare-dates.js';
import { compareCodes, compareDoors, compareNames, comparePhrases } from './compare-texts.js';
import type { Dictionary } from './dictionary.js';
import type { Frequencies } from './frequencies.js';
import {
  CONFLICT,
  DIFFERENT,
  EQUAL,
  LOOKALIKE,
  MISSING,
  PARTIAL,
  PLACEHOLDER,
  SIMILAR,
  SWAPPED,
  TYPO,
  YEAR_OFF,
} from './levels.js';
import {
  BIRTH_DATE,
  BIRTH_PLACE,
  DOOR,
  EMAIL,
  FAMILY_NAME,
  FATHER_NAME,
  GENDER,
  GIVEN_NAME,
  MOTHER_NAME,
  NATIONAL_ID,
  OCCUPATION,
  PHONE,
  POSTAL_CODE,
  PROVINCE,
  type RecordTable,
  STREET,
} from './record-table.js';

/** How a pair compares, clue by clue. */
export class Comparison {
  constructor(
    readonly levels = new Uint8Array(CLUE_COUNT),
    /** The chance that strangers would agree like this on these very values, or 0 where it is not estimated. */
    readonly chances = new Float32Array(CLUE_COUNT),
  ) {}

  copy(): Comparison {
    return new Comparison(this.levels.slice(), this.chances.slice());
  }
}

/** How often a record bears the identity number of someone else in the register. */
const BORROWED_NUMBER_RATE = 0.005;
/** A number that more records share is a filler, such as 11111111110. */
const MOST_SHARING_A_NUMBER = 8;
const SHARE_WITH_A_SECOND_NAME = 0.25;
/** For each level, how many other days compare with a given day at that level. */
const DAYS_AS_NEAR: Record<number, number> = { [EQUAL]: 1, [SWAPPED]: 1, [YEAR_OFF]: 6, [TYPO]: 25 };
const LINKS = [NATIONAL_ID, PHONE, EMAIL, STREET, POSTAL_CODE];

type Compare = (dictionary: Dictionary, a: number, b: number) => number;

/** Compares the records of a table. It reuses one result, because a scan makes millions. */
export class Comparer {
  private readonly result = new Comparison();
  private readonly dictionary: Dictionary;
  private a = 0;
  private b = 0;

  constructor(
    private readonly table: RecordTable,
    private readonly frequencies: Frequencies,
  ) {
    this.dictionary = table.dictionary;
  }

  compare(a: number, b: number): Comparison {
    this.compareNumbersAndDates(a, b);
    this.compareOwnNames();
    this.compareTheRest();
    return this.result;
  }

  /** Like `compare`, but stops early if a pair differs in two main fields and nothing else links it. */
  compareUnlessHopeless(a: number, b: number): Comparison | null {
    const { levels } = this.result;
    this.compareNumbersAndDates(a, b);
    const mayGiveUp = levels[NATIONAL_ID] !== TYPO && !this.isLinked();
    let differences = Number(levels[NATIONAL_ID]! >= DIFFERENT) + Number(levels[BIRTH_DATE]! >= DIFFERENT);
    // Most candidates end here, before the slower comparison of names.
    if (mayGiveUp && differences >= 2) return null;
    this.compareOwnNames();
    differences +=
      Number(levels[GIVEN_NAME] === DIFFERENT) +
      Number(levels[FAMILY_NAME] === DIFFERENT || levels[WOMANS_FAMILY_NAME] === DIFFERENT);
    if (mayGiveUp && differences >= 2) return null;
    this.compareTheRest();
    return this.result;
  }

  private isLinked(): boolean {
    for (const column of LINKS) {
      const value = this.table.get(this.a, column);
      if (value !== 0 && value === this.table.get(this.b, column)) return true;
    }
    return false;
  }

  private compareNumbersAndDates(a: number, b: number): void {
    this.a = a;
    this.b = b;
    this.compareNationalIds();
    this.compareBirthDates();
  }

  private compareTheRest(): void {
    const { table, a, b } = this;
    this.compareGenders();
    for (let parent = MOTHER_NAME; parent <= FATHER_NAME; parent++) {
      this.compareName(parent, parent, table.get(a, parent), table.get(b, parent));
    }
    this.compareColumn(PHONE, compareCodes);
    this.compareColumn(EMAIL, compareCodes);
    this.compareColumn(OCCUPATION, comparePhrases);
    let widest = -1;
    let narrowest = -1;
    for (let part = PROVINCE; part <= STREET; part++) {
      const level = this.compareColumn(part, part === POSTAL_CODE ? compareCodes : comparePhrases, narrowest);
      if (level !== EQUAL || part === STREET) continue;
      narrowest = part;
      if (widest < 0) widest = part;
    }
    this.compareColumn(DOOR, compareDoors);
    this.compareColumn(BIRTH_PLACE, comparePhrases, widest);
  }

  private set(clue: number, level: number, chance = 0): void {
    this.result.levels[clue] = level;
    this.result.chances[clue] = chance;
  }

  /** `within` is a wider place on which the two are known to agree already. */
  private compareColumn(column: number, compare: Compare, within = -1): number {
    const { table, frequencies } = this;
    const { hashes } = this.dictionary;
    const value = table.get(this.a, column);
    const level = compare(this.dictionary, value, table.get(this.b, column));
    if (level !== EQUAL) this.set(column, level);
    else if (within < 0) this.set(column, level, frequencies.share(column, hashes[value]!));
    else {
      const wider = hashes[table.get(this.a, within)]!;
      this.set(column, level, frequencies.shareWithin(column, hashes[value]!, within, wider));
    }
    return level;
  }

  private compareNationalIds(): void {
    const { table, frequencies } = this;
    const { texts, hashes } = this.dictionary;
    const a = table.get(this.a, NATIONAL_ID);
    const b = table.get(this.b, NATIONAL_ID);
    if (a === 0 || b === 0) return this.set(NATIONAL_ID, MISSING);
    if (a !== b && table.validNationalId(this.a) && table.validNationalId(this.b)) {
      return this.set(NATIONAL_ID, CONFLICT);
    }
    if (this.isFiller(a) || this.isFiller(b)) return this.set(NATIONAL_ID, MISSING);
    if (a === b) {
      return this.set(NATIONAL_ID, EQUAL, frequencies.share(NATIONAL_ID, hashes[a]!) * BORROWED_NUMBER_RATE);
    }
    const slips = editDistance(texts[a]!, texts[b]!, 2);
    this.set(NATIONAL_ID, slips === 1 ? TYPO : slips === 2 ? SIMILAR : DIFFERENT);
  }

  private isFiller(nationalId: number): boolean {
    const { texts, hashes } = this.dictionary;
    const text = texts[nationalId]!;
    if (text.length < 5 || /^(.)\1+.?$/.test(text)) return true;
    return this.frequencies.count(NATIONAL_ID, hashes[nationalId]!) > MOST_SHARING_A_NUMBER;
  }

  private compareBirthDates(): void {
    const a = this.table.get(this.a, BIRTH_DATE);
    const b = this.table.get(this.b, BIRTH_DATE);
    const level = compareDates(a, b);
    if (level === MISSING || level === SIMILAR || level >= DIFFERENT) return this.set(BIRTH_DATE, level);
    const shareA = this.frequencies.share(BIRTH_DATE, a);
    const shareB = this.frequencies.share(BIRTH_DATE, b);
    const chance =
      level === PLACEHOLDER
        ? 2 * Math.max(shareA, shareB)
        : DAYS_AS_NEAR[level]! * Math.sqrt(shareA * shareB);
    this.set(BIRTH_DATE, level, Math.min(chance, 1));
  }

  private compareGenders(): void {
    const a = this.table.get(this.a, GENDER);
    const b = this.table.get(this.b, GENDER);
    // Strangers with the same given name nearly always have the same gender too.
    const agreeing = this.result.levels[GIVEN_NAME] === EQUAL ? 0.95 : 0.5;
    if (a === 0 || b === 0) this.set(GENDER, MISSING);
    else if (a === b) this.set(GENDER, EQUAL, agreeing);
    else this.set(GENDER, DIFFERENT, 1 - agreeing);
  }

  private compareOwnNames(): void {
    const { table, dictionary, a, b } = this;
    const givenA = table.get(a, GIVEN_NAME);
    const givenB = table.get(b, GIVEN_NAME);
    const familyA = table.get(a, FAMILY_NAME);
    const familyB = table.get(b, FAMILY_NAME);
    const mayHaveMarried = table.get(a, GENDER) === table.female || table.get(b, GENDER) === table.female;
    const family = mayHaveMarried ? WOMANS_FAMILY_NAME : FAMILY_NAME;
    this.set(mayHaveMarried ? FAMILY_NAME : WOMANS_FAMILY_NAME, MISSING);
    const straight =
      closeness(this.compareName(GIVEN_NAME, GIVEN_NAME, givenA, givenB)) +
      closeness(this.compareName(family, FAMILY_NAME, familyA, familyB));
    const crosswise =
      straight >= closeness(EQUAL)
        ? 0
        : closeness(compareNames(dictionary, givenA, familyB)) +
          closeness(compareNames(dictionary, familyA, givenB));
    if (crosswise <= straight || crosswise < closeness(TYPO)) {
      return this.set(NAME_ORDER, straight > 0 ? EQUAL : MISSING, 1);
    }
    // It matters which record has its names swapped: another given name suggests a twin, another surname a marriage.
    const isAUpright =
      this.givenness(givenA) - this.givenness(familyA) >= this.givenness(givenB) - this.givenness(familyB);
    this.compareName(GIVEN_NAME, GIVEN_NAME, isAUpright ? givenA : familyA, isAUpright ? familyB : givenB);
    this.compareName(family, FAMILY_NAME, isAUpright ? familyA : givenA, isAUpright ? givenB : familyB);
    this.set(NAME_ORDER, SWAPPED, 1);
  }

  /** Above 0 for a name that is more often a given name than a family name. */
  private givenness(name: number): number {
    if (name === 0) return 0;
    const hash = this.dictionary.hashes[this.dictionary.firstWord(name)]!;
    return Math.log(this.frequencies.share(GIVEN_NAME, hash) / this.frequencies.share(FAMILY_NAME, hash));
  }

  private compareName(clue: number, column: number, a: number, b: number): number {
    const { frequencies, dictionary } = this;
    let level = compareNames(dictionary, a, b);
    if (level === MISSING || level === DIFFERENT) {
      this.set(clue, level);
      return level;
    }
    const hashA = dictionary.hashes[a]!;
    const hashB = dictionary.hashes[b]!;
    const shareA = frequencies.share(column, hashA);
    const share = a === b ? shareA : Math.max(shareA, frequencies.share(column, hashB));
    if ((level === TYPO || level === SIMILAR) && this.areBothNames(column, hashA, hashB)) level = LOOKALIKE;
    this.set(clue, level, level === PARTIAL ? share * SHARE_WITH_A_SECOND_NAME : share);
    return level;
  }

  /** A misspelling is much rarer than the name that it comes from, which tells it apart from a real, similar name. */
  private areBothNames(column: number, a: number, b: number): boolean {
    const { frequencies } = this;
    const countA = frequencies.count(column, a);
    const countB = frequencies.count(column, b);
    const enough = Math.max(10, 0.02 * Math.max(countA, countB));
    return (
      (countA >= enough || frequencies.isCommonName(column, a)) &&
      (countB >= enough || frequencies.isCommonName(column, b))
    );
  }
}

function closeness(level: number): number {
  if (level === MISSING || level === DIFFERENT) return 0;
  return level <= PARTIAL ? 4 : level === TYPO ? 3 : 1;
}
