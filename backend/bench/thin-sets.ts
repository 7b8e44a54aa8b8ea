// Lists with few columns and many empty cells, made from fuller ones. The same seed gives the same list.
import { dayOf, partsOf } from '@kutuk/locale/calendar';
import { fold } from '@kutuk/locale/text';
import { Random } from '../src/demo/generator/random.js';
import { misrememberDay, mistypeText } from '../src/demo/generator/slips.js';

export interface Entry {
  person: string | number;
  givenName?: string | null;
  familyName?: string | null;
  birthDate?: string | null;
  district?: string | null;
  email?: string | null;
}
type Slip = (random: Random, entry: Entry) => Partial<Entry>;

const DOMAINS = ['gmail.com', 'hotmail.com', 'yahoo.com', 'outlook.com'];
const MAY_BE_EMPTY = ['givenName', 'familyName', 'district', 'email'] as const;

export function shuffle<Item>(random: Random, items: readonly Item[]) {
  return items
    .map((item) => ({ item, key: random.next() }))
    .sort((a, b) => a.key - b.key)
    .map(({ item }) => item);
}

/** A typo that may also hit the first letter, or exchange two letters that are not neighbours. */
function mangle(random: Random, text: string) {
  if (random.chance(0.55)) return mistypeText(random, text);
  const letters = [...text];
  const at = random.between(0, letters.length - 1);
  const other = Math.min(letters.length - 1, at + random.between(1, 4));
  if (random.chance(0.3)) letters.splice(at, 1);
  else [letters[at], letters[other]] = [letters[other]!, letters[at]!];
  return letters.join('');
}

function mistypeDigit(random: Random, day: string) {
  for (;;) {
    const at = random.pick([2, 3, 5, 6, 8, 9]);
    const typed = day.slice(0, at) + random.between(0, 9) + day.slice(at + 1);
    const [year, month, dayOfMonth] = partsOf(typed);
    if (typed !== day && year < 2026 && dayOf(year, month, dayOfMonth)) return typed;
  }
}

/** A day that is some days, a month or some years off, as when it is copied from memory. */
function drift(random: Random, day: string) {
  const days = random.pick([1, 2, 3, 10, 30, 31, 33, 365, 366, 396, 3652, 3653]) * random.pick([-1, 1]);
  return new Date(Date.parse(day) + days * 86_400_000).toISOString().slice(0, 10);
}

const swapNames: Slip = (_, { givenName, familyName }) => ({ givenName: familyName, familyName: givenName });
const SLIPS: Slip[] = [
  (random, { givenName }) => ({ givenName: mistypeText(random, givenName!) }),
  (random, { familyName }) => ({ familyName: mistypeText(random, familyName!) }),
  (random, { givenName }) => ({ givenName: mangle(random, givenName!) }),
  (random, { familyName }) => ({ familyName: mangle(random, familyName!) }),
  (random, { birthDate }) => ({ birthDate: mistypeDigit(random, birthDate!) }),
  (random, { birthDate }) => ({ birthDate: misrememberDay(random, birthDate!) }),
  (random, { birthDate }) => ({ birthDate: drift(random, birthDate!) }),
  swapNames,
];

/** One complete entry for each person. */
function peopleOf(random: Random, source: readonly Entry[]) {
  const complete = source.filter((entry) => entry.givenName && entry.familyName && entry.birthDate);
  return shuffle(random, [...new Map(complete.reverse().map((entry) => [entry.person, entry])).values()]);
}

/** Only names and a birth date. One entry in ten is a copy with a slip. */
export function namesAndDates(source: readonly Entry[], count: number, seed: number): Entry[] {
  const random = new Random(seed);
  const people = peopleOf(random, source)
    .slice(0, count * 0.9)
    .map(({ person, givenName, familyName, birthDate }) => ({ person, givenName, familyName, birthDate }));
  const copies = people
    .slice(0, people.length / 9)
    .map((entry) => ({ ...entry, ...random.pick(SLIPS)(random, entry) }));
  return shuffle(random, [...people, ...copies]);
}

/** The same people, renamed from a few hundred names, so that many are namesakes. */
export function withFewNames(source: readonly Entry[], seed: number): Entry[] {
  const random = new Random(seed);
  const people = peopleOf(random, source);
  const namesIn = (field: 'givenName' | 'familyName') =>
    [...new Set(people.map((entry) => entry[field]))].slice(0, 150);
  const [given, family] = [namesIn('givenName'), namesIn('familyName')];
  return people.map((entry) => ({
    ...entry,
    givenName: random.pickSkewed(given, 10),
    familyName: random.pickSkewed(family, 10),
  }));
}

function emailOf(random: Random, { givenName, familyName }: Entry, people: readonly Entry[]) {
  const plain = (name?: string | null) => fold(name!).replace(/[^a-z]/g, '');
  const [given, family] = [plain(givenName), plain(familyName)];
  const name = random.pick([
    `${given}.${family}`,
    given[0] + family,
    given + family[0],
    given[0]! + family[0],
  ]);
  const domain = random.chance(0.4) ? random.pick(DOMAINS) : `${plain(random.pick(people).familyName)}.com`;
  return `${name}${random.chance(0.6) ? random.between(1, 99) : ''}@${domain}`;
}

function careless(random: Random, original: Entry, people: readonly Entry[]): Entry {
  const entry = { ...original };
  if (random.chance(0.08)) entry.givenName = entry.givenName!.slice(0, random.between(3, 4));
  else if (random.chance(0.04)) entry.givenName = random.pick(people).givenName;
  if (random.chance(0.04)) entry.familyName = random.pick(people).familyName;
  if (random.chance(0.08)) entry.district = random.pick(people).district;
  for (const field of MAY_BE_EMPTY)
    if (entry[field] && random.chance(0.25)) entry[field] = mangle(random, entry[field]);
  if (random.chance(0.45))
    entry.birthDate = random.pick([drift, drift, mistypeDigit])(random, entry.birthDate!);
  return random.chance(0.1) ? { ...entry, ...swapNames(random, entry) } : entry;
}

/** Names, a birth date, a city and an e-mail address, with many empty cells and up to seven entries for a person. */
export function contactList(source: readonly Entry[], count: number, seed: number): Entry[] {
  const random = new Random(seed);
  const people = peopleOf(random, source);
  const cities = people.flatMap(({ district }) => district ?? []).slice(0, 60);
  const entries: Entry[] = [];
  for (const { person, givenName, familyName, birthDate } of people) {
    if (entries.length >= count) break;
    const original: Entry = {
      person,
      givenName,
      familyName,
      birthDate,
      district: random.pickSkewed(cities, 0.5),
    };
    original.email = emailOf(random, original, people);
    entries.push(original);
    for (let copies = random.between(0, 6); copies > 0; copies--)
      entries.push(careless(random, original, people));
  }
  for (const entry of entries) for (const field of MAY_BE_EMPTY) if (random.chance(0.19)) entry[field] = null;
  return shuffle(random, entries.slice(0, count));
}

/** A register with its own families and duplicates, of which only some columns are left, and not all of their cells. */
export function thinned(
  source: readonly Entry[],
  fields: readonly string[],
  emptyShare: number,
  seed: number,
) {
  const random = new Random(seed);
  return source.map((entry): Entry => {
    const kept = Object.entries(entry).filter(
      ([field]) => fields.includes(field) && !random.chance(emptyShare),
    );
    return { person: entry.person, ...Object.fromEntries(kept) };
  });
}
