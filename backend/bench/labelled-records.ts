// The labelled sets as records, for the matcher alone. The importer cleans them more, so figures differ a little.
import { dayOf } from '@kutuk/locale/calendar';
import { generateResidents } from '../src/demo/generator/generate-residents.js';
import { DelimitedParser } from '../src/import/readers/delimited-parser.js';
import { type LabelledSet, linkageSets, residentsSet } from './duplicate-sets.js';
import { contactList, type Entry, namesAndDates, thinned, withFewNames } from './thin-sets.js';

const RESIDENT_FIELDS =
  `externalId nationalId givenName familyName birthDate gender motherName fatherName birthPlace
  province district neighbourhood address phone`.split(/\s+/);
const GENDERS: Record<string, string> = { K: 'female', E: 'male', female: 'female', male: 'male' };
const NAMED = ['givenName', 'familyName', 'birthDate'];

function dayIn(text = '') {
  const digits = text.includes('.') ? text.split('.').reverse().join('') : text.replaceAll('-', '');
  const [, year, month, day] = /^(\d{4})(\d\d)(\d\d)$/.exec(digits) ?? [];
  return year ? dayOf(Number(year), Number(month), Number(day)) : null;
}

function recordsOf({ csv, mapping, personOf }: LabelledSet): Entry[] {
  const columns = mapping
    ? Object.entries(mapping)
    : RESIDENT_FIELDS.map((field, at) => [field, at] as const);
  const [, ...rows] = new DelimitedParser({ separator: ',', quote: '"' }).push(csv, true);
  return rows.map(({ cells }) => {
    const values = Object.fromEntries(columns.map(([field, at]) => [field, String(cells[at] ?? '').trim()]));
    const [birthDate, gender] = [dayIn(values.birthDate), GENDERS[values.gender!]];
    return { ...values, birthDate, gender, person: personOf(values.externalId!) };
  });
}

/** The full sets that the folders hold, and thin ones that are made from them and from generated residents. */
export function* recordSets(
  folders: { residents?: string; linkage?: string },
  seed: number,
): Generator<[string, Entry[]]> {
  const generated = [...generateResidents({ count: 12_000, seed, thisYear: 2026 })];
  const sources: [string, Entry[]][] = [['generated', generated]];
  if (folders.residents) sources.push(['Turkish', recordsOf(residentsSet(folders.residents))]);
  for (const set of folders.linkage ? linkageSets(folders.linkage) : [])
    sources.push([set.name, recordsOf(set)]);
  for (const [name, records] of sources) {
    yield [name, records];
    // Its people have no city, and so many are born on 1 January that a name and a date cannot tell them apart.
    if (name === 'historical_50k') continue;
    yield [`${name}, contacts`, contactList(records, 1000, seed)];
    yield [`${name}, names and dates`, namesAndDates(records, 10_000, seed)];
    yield [`${name}, few names`, namesAndDates(withFewNames(records, seed), 10_000, seed)];
    yield [`${name}, five columns`, thinned(records, [...NAMED, 'district', 'phone'], 0.15, seed)];
    yield [`${name}, three columns`, thinned(records, NAMED, 0, seed)];
  }
}
