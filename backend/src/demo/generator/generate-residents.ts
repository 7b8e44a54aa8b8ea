import { partsOf, today } from '@kutuk/locale/calendar';
import { addFault, leaveGaps } from './faults.js';
import { Homes, type HomeSource, PROVINCES_BY_SIZE } from './homes.js';
import { Population } from './population.js';
import { Random } from './random.js';
import type { GeneratedResident, Resident } from './resident.js';
import { secondEntry } from './second-entry.js';

export interface GeneratorOptions {
  /** The exact number of records, second entries included. */
  count: number;
  seed?: number;
  /** The share of people who are entered more than once. */
  duplicateRate?: number;
  /** The share of records with a value that is wrong rather than missing. */
  faultRate?: number;
  /** Where people live, the largest first. All provinces by default. */
  provinces?: readonly string[];
  /** Gives out the addresses, in place of `provinces`. */
  homes?: HomeSource;
  /** Ages are reckoned from this year. Fix it to get the same records next year. */
  thisYear?: number;
}

/** Records are mixed within a window of this size, so memory does not grow with the count. */
const SHUFFLE_WINDOW = 20_000;

function* inHouseholdOrder(random: Random, options: GeneratorOptions): Generator<Resident, never> {
  const { duplicateRate = 0.06, faultRate = 0.025, thisYear = partsOf(today())[0] } = options;
  const homes = options.homes ?? new Homes(random, options.provinces ?? PROVINCES_BY_SIZE);
  const population = new Population(random, homes, thisYear);
  for (;;) {
    for (const person of population.nextHousehold()) {
      const entries = [person];
      if (random.chance(duplicateRate)) {
        do entries.push(secondEntry(random, homes, population, person));
        while (random.chance(0.06));
      }
      for (const entry of entries) {
        leaveGaps(random, entry);
        if (random.chance(faultRate)) addFault(random, entry, thisYear);
        yield entry;
      }
    }
  }
}

/** Fictional residents in households, with gaps, faults and duplicates. The same options give the same records. */
export function* generateResidents(options: GeneratorOptions): Generator<GeneratedResident, void> {
  const random = new Random(options.seed ?? 1);
  const source = inHouseholdOrder(random, options);
  const window: Resident[] = [];
  let made = 0;
  for (let line = 1; line <= options.count; line++) {
    for (; made < options.count && window.length < SHUFFLE_WINDOW; made++) window.push(source.next().value);
    const at = random.between(0, window.length - 1);
    const resident = window[at]!;
    window[at] = window.at(-1)!;
    window.pop();
    yield { externalId: `S${String(line).padStart(7, '0')}`, ...resident };
  }
}
