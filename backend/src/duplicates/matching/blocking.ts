import { mix } from './hashing.js';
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

/** A number that records of one person probably share, or 0 when the record lacks what it is made of. */
type Key = (table: RecordTable, record: number) => number;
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

interface Pass {
  /** A record joins one block for each key. The keys of one pass share their blocks, so swapped names are found. */
  readonly keys: readonly Key[];
  /** A block that is too large is split in each of these ways. */
  readonly splits: readonly Key[];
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
];

/** Calls `visit` for each run of two or more records that share a key. */
function forEachBlock(
  table: RecordTable,
  records: Int32Array,
  keys: readonly Key[],
  visit: (block: Int32Array) => void,
): void {
  // A key and a record share the 53 bits of one double, which a typed array sorts quickly.
  const recordBits = Math.max(21, 32 - Math.clz32(table.size));
  const range = 2 ** recordBits;
  const keyShift = recordBits - 21;
  const entries = new Float64Array(records.length * keys.length);
  let length = 0;
  for (const record of records) {
    let previous = 0;
    for (const key of keys) {
      const value = key(table, record);
      if (value !== 0 && value !== previous)
        entries[length++] = (mix(0, value) >>> keyShift) * range + record;
      previous = value;
    }
  }
  const sorted = entries.subarray(0, length).sort();
  const members = new Int32Array(length);
  for (let start = 0, end = 0; start < length; start = end) {
    const base = Math.floor(sorted[start]! / range) * range;
    for (; end < length && sorted[end]! - base < range; end++) members[end] = sorted[end]! - base;
    if (end - start > 1) visit(members.subarray(start, end));
  }
}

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
export function visitCandidates(
  table: RecordTable,
  visit: Visit,
  onProgress?: (share: number) => void,
): void {
  const everyone = Int32Array.from({ length: table.size }, (_, record) => record);
  const visitPart = (part: Int32Array): void => {
    if (part.length <= LARGEST_BLOCK) visitWithin(part, LARGEST_BLOCK, visit);
    else visitWithin(sortAlike(table, part), WINDOW, visit);
  };
  PASSES.forEach(({ keys, splits }, pass) => {
    forEachBlock(table, everyone, keys, (block) => {
      if (block.length <= LARGEST_BLOCK) return visitWithin(block, LARGEST_BLOCK, visit);
      for (const split of splits) forEachBlock(table, block, [split], visitPart);
      // This also compares the records that lack the fields by which the block is split.
      visitWithin(sortAlike(table, block), 1, visit);
    });
    onProgress?.((pass + 1) / PASSES.length);
  });
}
