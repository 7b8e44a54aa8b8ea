import { BlockFinder, type Key } from './block-finder.js';
import { hashText, mix } from './hashing.js';
import {
  BIRTH_DATE,
  BIRTH_PLACE,
  DISTRICT,
  DOOR,
  EMAIL,
  FAMILY_NAME,
  FATHER_NAME,
  GIVEN_NAME,
  MOTHER_NAME,
  NATIONAL_ID,
  NEIGHBOURHOOD,
  OCCUPATION,
  PHONE,
  POSTAL_CODE,
  type RecordTable,
  STREET,
} from './record-table.js';

type Visit = (a: number, b: number) => void;

/** All pairs of a block up to this size are compared. */
const LARGEST_BLOCK = 16;
/** In a large block that cannot be split, each record is compared with this many of those that follow it. */
const WINDOW = 4;

const column =
  (index: number): Key =>
  (table, record) =>
    table.get(record, index);
const both =
  (first: Key, second: Key): Key =>
  (table, record) => {
    const a = first(table, record);
    const b = a && second(table, record);
    return b && mix(a, b);
  };
const initialOf =
  (name: Key): Key =>
  (table, record) =>
    table.dictionary.texts[name(table, record)]!.charCodeAt(0) || 0;

const given: Key = (table, record) => table.dictionary.firstWord(table.get(record, GIVEN_NAME));
const lastGiven: Key = (table, record) => table.dictionary.lastWord(table.get(record, GIVEN_NAME));
const family: Key = (table, record) => table.dictionary.firstWord(table.get(record, FAMILY_NAME));
const lastFamily: Key = (table, record) => table.dictionary.lastWord(table.get(record, FAMILY_NAME));
const namesInAnyOrder: Key = (table, record) => {
  const a = given(table, record);
  const b = family(table, record);
  return a && b && mix(Math.min(a, b), Math.max(a, b));
};
const birthDate = column(BIRTH_DATE);
const birthYear: Key = (table, record) => Math.floor(table.get(record, BIRTH_DATE) / 10_000);
const birthday: Key = (table, record) => table.get(record, BIRTH_DATE) % 10_000;
const locality: Key = (table, record) =>
  table.get(record, NEIGHBOURHOOD)
    ? mix(table.get(record, DISTRICT), table.get(record, NEIGHBOURHOOD))
    : table.get(record, DISTRICT);
const father = column(FATHER_NAME);
const mother = column(MOTHER_NAME);
const birthPlace = column(BIRTH_PLACE);
const street = column(STREET);
/** The same for swapped names. */
const initials: Key = (table, record) => {
  const [a, b] = [initialOf(given)(table, record), initialOf(family)(table, record)];
  return a && b && mix(Math.min(a, b), Math.max(a, b));
};
const partOfEmail =
  (cut: (address: string) => string): Key =>
  (table, record) =>
    table.get(record, EMAIL) && hashText(cut(table.codes.text(table.get(record, EMAIL))));
const emailStart = partOfEmail((address) => address.slice(0, 6));
const emailEnd = partOfEmail((address) => address.slice(Math.max(0, address.indexOf('@') - 2)));

interface Pass {
  /** A record joins one block for each key. The keys of one pass share their blocks, so swapped names are found. */
  readonly keys: readonly Key[];
  /** A block that is too large is split in each of these ways. */
  readonly splits: readonly Key[];
  /** Such a pass takes only thin records. */
  readonly isWide?: true;
}

const withEachName = (key: Key): Key[] =>
  [given, lastGiven, family, lastFamily].map((name) => both(key, name));

/** A duplicate is found if it agrees on any one of these, whatever else was mistyped or left out. */
const PASSES: readonly Pass[] = [
  { keys: [column(NATIONAL_ID)], splits: [given, birthDate] },
  { keys: [column(PHONE)], splits: [given, birthDate] },
  { keys: [column(EMAIL)], splits: [given, birthDate] },
  { keys: [both(street, column(DOOR))], splits: [locality, family, given] },
  { keys: [column(POSTAL_CODE)], splits: [given, family, birthDate] },
  { keys: [namesInAnyOrder], splits: [birthYear, birthday, father, mother, locality, birthPlace] },
  { keys: withEachName(birthDate), splits: [namesInAnyOrder, father, mother, locality] },
  { keys: withEachName(locality), splits: [birthYear, street] },
  { keys: [both(family, initialOf(given))], splits: [both(birthYear, father), both(birthYear, birthPlace)] },
  { keys: [both(given, both(father, mother))], splits: [birthYear, birthday] },
  { keys: [both(birthDate, father)], splits: [mother] },
  { keys: [both(birthDate, locality)], splits: [street] },
  { keys: [both(birthDate, birthPlace)], splits: [initialOf(given)] },
  { keys: [both(family, column(OCCUPATION))], splits: [birthYear] },
  // A thin record has few fields to agree on, and one slip or empty cell can spoil every key above.
  { keys: [given, family], splits: [birthYear, birthday, initials], isWide: true },
  { keys: [birthDate], splits: [initials], isWide: true },
  { keys: [emailStart, emailEnd], splits: [birthYear], isWide: true },
];

const isThin = (table: RecordTable, record: number): boolean =>
  !table.get(record, NATIONAL_ID) && !table.get(record, FATHER_NAME) && !table.get(record, STREET);

export const PASS_COUNT = PASSES.length;

function visitWithin(block: Int32Array, reach: number, visit: Visit): void {
  for (let first = 0; first < block.length; first++) {
    const end = Math.min(block.length, first + reach + 1);
    for (let second = first + 1; second < end; second++) {
      if (block[first] !== block[second]) visit(block[first]!, block[second]!);
    }
  }
}

/** Sorts records that agree next to each other, so that a short window finds them. */
function sortAlike(table: RecordTable, block: Int32Array): Int32Array {
  const by = (index: number, a: number, b: number): number => table.get(a, index) - table.get(b, index);
  return block
    .slice()
    .sort(
      (a, b) =>
        by(GIVEN_NAME, a, b) ||
        by(FAMILY_NAME, a, b) ||
        by(BIRTH_DATE, a, b) ||
        by(FATHER_NAME, a, b) ||
        by(STREET, a, b),
    );
}

/**
 * Visits the pairs that are worth comparing, some of them more than once. No record is in more than a fixed
 * number of them, so the work grows with the register and not with its square.
 */
export class Blocking {
  private readonly everyone: Int32Array;
  private readonly thin: Int32Array;
  private readonly blocks: BlockFinder;
  private readonly parts: BlockFinder;

  constructor(
    private readonly table: RecordTable,
    private readonly visit: Visit,
  ) {
    this.everyone = new Int32Array(table.size).map((_, record) => record);
    this.thin = this.everyone.filter((record) => isThin(table, record));
    this.blocks = new BlockFinder(table);
    this.parts = new BlockFinder(table);
  }

  runPass(pass: number): void {
    const { table, visit } = this;
    const { keys, splits, isWide } = PASSES[pass]!;
    const visitPart = (part: Int32Array): void =>
      visitWithin(part, part.length <= LARGEST_BLOCK ? LARGEST_BLOCK : WINDOW, visit);
    this.blocks.forEachBlock(isWide ? this.thin : this.everyone, keys, (block) => {
      if (block.length <= LARGEST_BLOCK) return visitWithin(block, LARGEST_BLOCK, visit);
      // The parts keep this order.
      const sorted = sortAlike(table, block);
      for (const split of splits) this.parts.forEachBlock(sorted, [split], visitPart);
      // This also compares the records that lack the fields by which the block is split.
      visitWithin(sorted, 1, visit);
    });
  }
}
