import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Random } from '../src/demo/generator/random.js';
import { shuffle } from './thin-sets.js';

/** A file whose duplicates are known. Its record ids go into `externalId`, which a scan never reads. */
export interface LabelledSet {
  name: string;
  csv: string;
  /** Left out where the importer's own mapping is used. */
  mapping?: Record<string, number>;
  personOf: (externalId: string) => string;
  leastF1: number;
  leastPrecision?: number;
}

const linesOf = (path: string) => readFileSync(path, 'utf8').trim().split(/\r?\n/);

/** Some files list each person's records together, and that order must not help. */
function shuffled(path: string) {
  const [header, ...rows] = linesOf(path);
  return [header, ...shuffle(new Random(1), rows)].join('\n');
}

/** A folder with `residents.csv`, and `truth.csv` of record number and person. */
export function residentsSet(folder: string): LabelledSet {
  const truth = new Map(
    linesOf(join(folder, 'truth.csv')).map((line) => line.split(',') as [string, string]),
  );
  return {
    name: 'Turkish residents',
    csv: shuffled(join(folder, 'residents.csv')),
    personOf: (id) => truth.get(id)!,
    leastF1: 0.97,
    leastPrecision: 0.98,
  };
}

/** A folder with `febrl2.csv` and `historical_50k.csv`. */
export function linkageSets(folder: string): LabelledSet[] {
  return [
    {
      name: 'febrl2',
      csv: shuffled(join(folder, 'febrl2.csv')),
      mapping: {
        externalId: 0,
        givenName: 1,
        familyName: 2,
        address: 4,
        district: 6,
        postalCode: 7,
        province: 8,
        birthDate: 9,
        nationalId: 10,
      },
      personOf: (id) => id.split('-')[1]!,
      leastF1: 0.99,
    },
    {
      name: 'historical_50k',
      csv: shuffled(join(folder, 'historical_50k.csv')),
      mapping: {
        externalId: 0,
        givenName: 4,
        familyName: 5,
        birthDate: 6,
        birthPlace: 7,
        postalCode: 8,
        gender: 9,
        occupation: 10,
      },
      personOf: (id) => id.split('-')[0]!,
      leastF1: 0.8,
    },
  ];
}
