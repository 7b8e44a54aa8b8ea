import { FAMILY_NAMES, FEMALE_NAMES, MALE_NAMES } from '@kutuk/locale/common-names';
import { fold } from '@kutuk/locale/text';
import { CLUES } from './clues.js';
import { HashCounter, hashText, mix } from './hashing.js';
import {
  BIRTH_DATE,
  BIRTH_PLACE,
  COLUMNS,
  FAMILY_NAME,
  FATHER_NAME,
  GIVEN_NAME,
  MOTHER_NAME,
  PROVINCE,
  type RecordTable,
  STREET,
} from './record-table.js';

const { ceil, max, min } = Math;

/** Frequencies are smoothed as if the register also held this many typical people. */
const IMAGINED_PEOPLE = 10_000;
/** A register of this size counts as much as the imagined people do. */
const TELLING_RECORDS = 500;
/** A value that this many records share identifies nobody, so its count may be stored. */
const FEWEST_TO_KEEP = 20;
const NEW_YEARS_DAY_SHARE = 0.002;

/** A few records are taken for part of a town, since they say little of how common a name or a duplicate is. */
export function withImagined(records: number, imagined = IMAGINED_PEOPLE): number {
  return records + (imagined * TELLING_RECORDS) / (TELLING_RECORDS + records);
}

const keyOf = (column: number, hash: number): number => mix(column + 1, hash);

/** The share of Turkey's people who bear each common name, estimated from its rank. */
const NATIONAL_SHARES = new Map<number, number>();
for (const [column, names, scale] of [
  [GIVEN_NAME, FEMALE_NAMES, 0.1],
  [GIVEN_NAME, MALE_NAMES, 0.1],
  [MOTHER_NAME, FEMALE_NAMES, 0.2],
  [FATHER_NAME, MALE_NAMES, 0.2],
  [FAMILY_NAME, FAMILY_NAMES, 0.1],
] as const) {
  names.forEach((name, rank) => NATIONAL_SHARES.set(keyOf(column, hashText(fold(name))), scale / (rank + 5)));
}

/** The common values of a register, as hashes: enough to weigh one record without reading them all. */
export interface KeptFrequencies {
  filled: number[];
  /** Alternating keys and counts. */
  counts: number[];
  /** Whatever is not listed is rarer than this. */
  threshold: number;
}

/** How common each value is, so that agreement on a rare one can count for more. Values come as hashes. */
export class Frequencies {
  private constructor(
    private readonly counts: HashCounter,
    /** For each column, the number of records that have a value in it. */
    private readonly filled: number[],
    private readonly threshold: number,
  ) {}

  static of(table: RecordTable): Frequencies {
    const counts = new HashCounter();
    const filled = new Array<number>(COLUMNS).fill(0);
    const holders = new Int32Array(max(table.dictionary.texts.length, table.codes.size));
    for (let column = 0; column < COLUMNS; column++) {
      filled[column] = countColumn(table, column, counts, holders.fill(0));
    }
    countPlacesWithin(table, counts);
    return new Frequencies(counts, filled, 0);
  }

  static from({ counts: entries, filled, threshold }: KeptFrequencies): Frequencies {
    const counts = new HashCounter();
    for (let at = 0; at < entries.length; at += 2) counts.add(entries[at]!, entries[at + 1]);
    return new Frequencies(counts, filled, threshold);
  }

  keep(): KeptFrequencies {
    const threshold = max(FEWEST_TO_KEEP, ceil(max(...this.filled) / 4000));
    return { filled: this.filled, counts: this.counts.atLeast(threshold), threshold };
  }

  count(column: number, hash: number): number {
    return this.counts.get(keyOf(column, hash));
  }

  isCommonName(column: number, hash: number): boolean {
    return NATIONAL_SHARES.has(keyOf(column, hash));
  }

  /** The chance that a stranger has this value. */
  share(column: number, hash: number): number {
    const key = keyOf(column, hash);
    const isNewYearsDay = column === BIRTH_DATE && hash % 10_000 === 101;
    const expected = isNewYearsDay
      ? NEW_YEARS_DAY_SHARE
      : (NATIONAL_SHARES.get(key) ?? CLUES[column]!.usualShare);
    const filled = this.filled[column]!;
    const count = this.counts.get(key) || min(expected * filled, this.threshold);
    // A few records show how common a province is; it takes thousands to show it of a name.
    const imagined = min(IMAGINED_PEOPLE, 5 / expected);
    const smoothed = (others(count) + imagined * expected) / (filled + imagined);
    // Smoothing must not make a value that is common here look rare, or namesakes would be learned as duplicates.
    return max(smoothed, others(count) / withImagined(filled, imagined));
  }

  /** The chance that a stranger from the same wider place has this value: a district implies its province. */
  shareWithin(column: number, hash: number, widerColumn: number, widerHash: number): number {
    const share = this.share(column, hash);
    const wider = keyOf(widerColumn, widerHash);
    const together = this.counts.get(mix(wider, keyOf(column, hash))) || this.threshold / 2;
    const inWider = this.counts.get(wider) || this.threshold;
    return max(share, (others(together) + 3 * share) / (others(inWider) + 3));
  }
}

/** Returns how many records fill the column. A value that only one holds weighs as an unknown one, so it is left out. */
function countColumn(table: RecordTable, column: number, counts: HashCounter, holders: Int32Array): number {
  let filled = 0;
  for (let record = 0; record < table.size; record++) {
    const value = table.get(record, column);
    if (value === 0) continue;
    filled++;
    if (column === BIRTH_DATE) counts.add(keyOf(column, value));
    else holders[value]!++;
  }
  for (let value = 1; value < holders.length; value++) {
    if (holders[value]! > 1) counts.add(keyOf(column, table.hashOf(column, value)), holders[value]);
  }
  return filled;
}

/** Counts each place together with each wider one of its record. */
function countPlacesWithin(table: RecordTable, counts: HashCounter): void {
  const keys = new Int32Array(COLUMNS);
  const placeKey = (record: number, column: number): number => {
    const value = table.get(record, column);
    return value && keyOf(column, table.hashOf(column, value));
  };
  for (let record = 0; record < table.size; record++) {
    const birthPlace = placeKey(record, BIRTH_PLACE);
    for (let column = PROVINCE; column <= STREET; column++) keys[column] = placeKey(record, column);
    for (let wider = PROVINCE; wider < STREET; wider++) {
      if (keys[wider] === 0) continue;
      if (birthPlace !== 0) counts.add(mix(keys[wider]!, birthPlace));
      for (let within = wider + 1; within <= STREET; within++) {
        if (keys[within] !== 0) counts.add(mix(keys[wider]!, keys[within]!));
      }
    }
  }
}

/** Discounts the pair that is being compared, since its own two records are among those counted. */
function others(count: number): number {
  return max(count - 1.5, 0.5);
}
