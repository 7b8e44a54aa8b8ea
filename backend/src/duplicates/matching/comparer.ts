import { CLUE_COUNT, NAME_ORDER, WOMANS_FAMILY_NAME } from './clues.js';
import { compareDates } from './compare-dates.js';
import { compareCodes, compareDoors, compareEmails, compareNames, comparePhrases } from './compare-texts.js';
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
const NAMESAKES_WITH_ALIKE_EMAILS = 0.02;
const SHARE_WITH_A_SECOND_NAME = 0.25;
/** For each level, how many other days compare with a given day at that level. */
const DAYS_AS_NEAR: Record<number, number> = {
  [EQUAL]: 1,
  [SWAPPED]: 1,
  [YEAR_OFF]: 6,
  [TYPO]: 25,
  [LOOKALIKE]: 60,
};
const LINKS = [NATIONAL_ID, PHONE, EMAIL, STREET, POSTAL_CODE];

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
    return this.compareTheRest();
  }

  /**
   * Begins a comparison, which `compareTheRest` completes unless this is true. A pair is hopeless if it differs in
   * two main fields and nothing else links it. A shared home, phone or e-mail address is such a link, but where
   * relatives are not wanted, it does not make up for two valid numbers or for another given name and birth date.
   */
  isHopeless(a: number, b: number, wantsRelatives: boolean): boolean {
    const { levels } = this.result;
    this.compareNumbersAndDates(a, b);
    const number = levels[NATIONAL_ID]!;
    const isDateOff = levels[BIRTH_DATE]! >= DIFFERENT;
    const isLinked = number === TYPO || this.isLinked();
    const mayGiveUp = !isLinked || (!wantsRelatives && number === CONFLICT);
    let differences = Number(number >= DIFFERENT) + Number(isDateOff);
    // Most candidates end here, before the slower comparison of names.
    if (mayGiveUp && differences >= 2) return true;
    this.compareOwnNames();
    const isGivenOff = levels[GIVEN_NAME] === DIFFERENT;
    differences +=
      Number(isGivenOff) +
      Number(levels[FAMILY_NAME] === DIFFERENT || levels[WOMANS_FAMILY_NAME] === DIFFERENT);
    if (mayGiveUp && differences >= 2) return true;
    return !wantsRelatives && isDateOff && isGivenOff && (number === MISSING || number >= DIFFERENT);
  }

  compareTheRest(): Comparison {
    const { table, dictionary, a, b } = this;
    const { codes } = table;
    const phrases = (column: number): number =>
      comparePhrases(dictionary, table.get(a, column), table.get(b, column));
    const code = (column: number): number => compareCodes(codes, table.get(a, column), table.get(b, column));
    this.compareGenders();
    for (let parent = MOTHER_NAME; parent <= FATHER_NAME; parent++) {
      this.compareName(parent, parent, table.get(a, parent), table.get(b, parent));
    }
    this.setColumn(PHONE, code(PHONE));
    this.compareEmails();
    this.setColumn(OCCUPATION, phrases(OCCUPATION));
    let widest = -1;
    let narrowest = -1;
    for (let part = PROVINCE; part <= STREET; part++) {
      const level = part === POSTAL_CODE ? code(part) : phrases(part);
      this.setColumn(part, level, narrowest);
      if (level !== EQUAL || part === STREET) continue;
      narrowest = part;
      if (widest < 0) widest = part;
    }
    this.setColumn(DOOR, compareDoors(dictionary, table.get(a, DOOR), table.get(b, DOOR)));
    this.setColumn(BIRTH_PLACE, phrases(BIRTH_PLACE), widest);
    return this.result;
  }

  private isLinked(): boolean {
    for (const column of LINKS) {
      const value = this.table.get(this.a, column);
      if (value !== 0 && value === this.table.get(this.b, column)) return true;
    }
    const email = compareEmails(
      this.table.codes,
      this.table.get(this.a, EMAIL),
      this.table.get(this.b, EMAIL),
    );
    return email === TYPO || email === SIMILAR;
  }

  private compareNumbersAndDates(a: number, b: number): void {
    this.a = a;
    this.b = b;
    this.compareNationalIds();
    this.compareBirthDates();
  }

  private set(clue: number, level: number, chance = 0): void {
    this.result.levels[clue] = level;
    this.result.chances[clue] = chance;
  }

  /** `within` is a wider place on which the two are known to agree already. */
  private setColumn(column: number, level: number, within = -1): void {
    if (level !== EQUAL) return this.set(column, level);
    const { table, frequencies } = this;
    const hash = table.hashOf(column, table.get(this.a, column));
    if (within < 0) return this.set(column, level, frequencies.share(column, hash));
    const wider = table.hashOf(within, table.get(this.a, within));
    this.set(column, level, frequencies.shareWithin(column, hash, within, wider));
  }

  private compareNationalIds(): void {
    const { table, frequencies } = this;
    const { codes } = table;
    const a = table.get(this.a, NATIONAL_ID);
    const b = table.get(this.b, NATIONAL_ID);
    if (a === 0 || b === 0) return this.set(NATIONAL_ID, MISSING);
    if (a !== b && table.validNationalId(this.a) && table.validNationalId(this.b)) {
      return this.set(NATIONAL_ID, CONFLICT);
    }
    if (this.isFiller(a) || this.isFiller(b)) return this.set(NATIONAL_ID, MISSING);
    if (a === b) {
      return this.set(
        NATIONAL_ID,
        EQUAL,
        frequencies.share(NATIONAL_ID, codes.hashes[a]!) * BORROWED_NUMBER_RATE,
      );
    }
    const slips = codes.slips(a, b, 2);
    this.set(NATIONAL_ID, slips === 1 ? TYPO : slips === 2 ? SIMILAR : DIFFERENT);
  }

  private isFiller(nationalId: number): boolean {
    const { codes } = this.table;
    if (codes.length(nationalId) < 5 || codes.repeatsOneCharacter(nationalId)) return true;
    return this.frequencies.count(NATIONAL_ID, codes.hashes[nationalId]!) > MOST_SHARING_A_NUMBER;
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

  private compareEmails(): void {
    const { table, result } = this;
    const level = compareEmails(table.codes, table.get(this.a, EMAIL), table.get(this.b, EMAIL));
    if (level !== TYPO && level !== SIMILAR) return this.setColumn(EMAIL, level);
    // Addresses are made of names, so those of two namesakes are often alike.
    const { levels } = result;
    const areNamesakes =
      levels[GIVEN_NAME] === EQUAL && (levels[FAMILY_NAME] === EQUAL || levels[WOMANS_FAMILY_NAME] === EQUAL);
    this.set(EMAIL, level, areNamesakes ? NAMESAKES_WITH_ALIKE_EMAILS : 0);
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
