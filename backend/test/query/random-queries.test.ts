import { addDays } from '@kutuk/locale/calendar';
import { Random } from '../../src/demo/generator/random.js';
import { tenantWithFields } from '../fields/support.js';
import { type Client, sharedKutuk } from '../support/index.js';
import { compare, group, measure, nameOf, passes, type Person, sortedIds } from './in-memory.js';

const ROUNDS = Number(process.env.QUERY_ROUNDS ?? 100);

const SPELLINGS = {
  Akdere: ['Akdere', 'AKDERE MAH.', 'Akdere Mh.'],
  '100. Yıl': ['100. Yıl', '100.Yil Mahallesi'],
  Çağlayan: ['caglayan mah', 'ÇAĞLAYAN'],
  Cengizhan: ['Cengizhan Mahallesi'],
};

const someOf = <T>(random: Random, items: T[], most: number) => [
  ...new Set(Array.from({ length: random.between(1, most) }, () => random.pick(items))),
];
const oneOf = (items: unknown[]) => (random: Random) => random.pick(items);
const between = (low: number, high: number) => (random: Random) => random.between(low, high);
const dayFrom = (first: string, days: number) => (random: Random) => addDays(first, random.between(0, days));

const STORED: Record<string, (random: Random) => any> = {
  gender: oneOf(['female', 'male']),
  birthDate: dayFrom('1940-01-01', 28_000),
  neighbourhood: oneOf(Object.keys(SPELLINGS)),
  birthPlace: oneOf(['Sivas', 'SİVAS', 'Iğdır', 'igdir', 'Çorum']),
  address: oneOf(['Gül Sok. 5%', 'GÜLVEREN CAD. 1', 'Işık_Sokak [2]']),
  occupation: oneOf(['İşçi', 'ISCI', 'Öğretmen', 'ogretmen', 'Şoför (a-b) ^\\']),
  own_aciklama: oneOf(['Üst kat', 'Çatı katı', 'Cadde üstü']),
  own_gelir: (random) => random.between(-4, 40) * 250.25,
  own_basvuru: dayFrom('2025-11-20', 90),
  own_kirada: oneOf([true, false]),
  own_konut: oneOf(['Daire', 'Gecekondu', 'Müstakil']),
  own_yardim: (random) => someOf(random, ['Gıda', 'Kömür', 'Odun'], 3),
};
const VALUES = { ...STORED, age: between(5, 90), birthMonth: between(1, 12), birthYear: between(1940, 2016) };

const FIELDS = Object.keys(VALUES);
const TEXTS = ['birthPlace', 'address', 'occupation', 'own_aciklama'];
const NUMBERS = ['own_gelir', 'age', 'birthMonth', 'birthYear'];
const ORDERED = [...NUMBERS, 'birthDate', 'own_basvuru'];
const SINGLE = FIELDS.filter((field) => field !== 'own_yardim');
const GROUPINGS = [
  ...FIELDS,
  { field: 'own_gelir', band: 2500 },
  { field: 'age', band: 10 },
  { field: 'own_basvuru', unit: 'month' },
  { field: 'birthDate', unit: 'year' },
];

function randomCondition(random: Random) {
  const field = random.pick(FIELDS);
  const value = VALUES[field](random);
  if (random.chance(0.15)) return { field, operator: random.pick(['missing', 'present']) };
  if (ORDERED.includes(field))
    return { field, operator: random.pick(['is', 'atLeast', 'atMost', 'over', 'under']), value };
  if (!TEXTS.includes(field) || random.chance(0.4)) return { field, operator: 'is', value };
  const start = random.between(0, value.length - 1);
  return random.chance(0.5)
    ? { field, operator: 'startsWith', value: value.slice(0, start + 1).toLocaleUpperCase('tr') }
    : { field, operator: 'contains', value: value.slice(start, start + 4).toLocaleUpperCase('tr') };
}

function randomFilter(random: Random, depth = 2) {
  if (depth === 0 || random.chance(0.3)) return randomCondition(random);
  const parts = Array.from({ length: random.between(1, 2) }, () => randomFilter(random, depth - 1));
  return random.pick([{ all: parts }, { any: parts }, { not: parts[0] }]);
}

function randomMeasure(random: Random) {
  const filter = randomFilter(random, 1);
  const [fn, fields] = random.pick<[string, (string | undefined)[]]>([
    ['count', [undefined, random.pick(FIELDS)]],
    ['distinct', SINGLE],
    ['share', [undefined]],
    [random.pick(['sum', 'mean']), NUMBERS],
    [random.pick(['sum', 'median']), NUMBERS],
    [random.pick(['min', 'max']), ORDERED],
  ]);
  return {
    fn,
    field: random.pick(fields),
    filter: fn === 'share' || random.chance(0.3) ? filter : undefined,
  };
}

let admin: Client;
const people: Person[] = [];

beforeAll(async () => {
  ({ admin } = await tenantWithFields(sharedKutuk()));
  const random = new Random(1);
  for (let index = 0; index < 60; index++) {
    const known = Object.entries(STORED).filter(() => random.chance(0.8));
    const values = known.map(([field, draw]) => [field, draw(random)]);
    const person: Person = {
      ...Object.fromEntries(values),
      familyName: `${random.pick([...'CÇIİOÖ'])}an${index + 10}`,
    };
    const { id } = await admin.post('/citizens', {
      ...Object.fromEntries(Object.entries(person).filter(([field]) => !field.startsWith('own_'))),
      neighbourhood: person.neighbourhood && random.pick(SPELLINGS[person.neighbourhood]),
      custom: Object.fromEntries(values.filter(([field]) => field.startsWith('own_'))),
    });
    if (index % 20 === 0) await admin.delete(`/citizens/${id}`);
    else people.push({ ...person, id });
  }
});

const near = (value: unknown) => (typeof value === 'number' ? expect.closeTo(value, 6) : value);

it('random summaries agree with a plain calculation', async () => {
  const random = new Random(2);
  for (let round = 0; round < ROUNDS; round++) {
    const groupBy = random.chance(0.15) ? [] : someOf(random, GROUPINGS, 2);
    const measures = Array.from({ length: random.between(1, 3) }, () => randomMeasure(random));
    const [descending, limit] = [random.chance(0.5), random.pick([2, 1000])];
    const query = {
      filter: randomFilter(random),
      groupBy,
      measures,
      orderBy: [{ by: 0, descending }],
      limit,
    };
    const { rows, groups, totals, total, rowCount } = await admin.post('/query', query);

    const matching = people.filter((person) => passes(person, query.filter));
    const measured = (members: Person[]) => measures.map((one) => near(measure(members, one)));
    const expected = group(matching, groupBy);
    const totalsBy = (one: unknown) =>
      groupBy.length < 2
        ? {}
        : Object.fromEntries([...group(matching, [one])].map(([name, members]) => [name, measured(members)]));
    const byName = (found: any[]) =>
      Object.fromEntries(found.map((one) => [nameOf(one.values), one.measures]));
    const firstMeasures = [...expected.values()].map((members) => measure(members, measures[0]));
    expect({
      query,
      total,
      rowCount,
      rows,
      order: groups.map((one) => one.measures[0]),
      members: groups.map(({ filter }) => matching.filter((person) => passes(person, filter))),
      totals: [totals.overall, byName(totals.rows), byName(totals.columns)],
    }).toEqual({
      query,
      total: matching.length,
      rowCount: expected.size,
      rows: groups.map(({ values }) => [...values, ...measured(expected.get(nameOf(values))!)]),
      order: firstMeasures
        .sort((a, b) => compare(a, b, descending))
        .slice(0, limit)
        .map(near),
      members: groups.map(({ values }) => expected.get(nameOf(values))),
      totals: [measured(matching), totalsBy(groupBy[0]), totalsBy(groupBy[1])],
    });
  }
});

const SORTED = [...SINGLE.filter((field) => !TEXTS.includes(field)), 'own_aciklama', 'familyName'];

it('random lists agree with a plain calculation', async () => {
  const random = new Random(3);
  for (let round = 0; round < ROUNDS / 2; round++) {
    const orderBy = someOf(random, SORTED, 2).map((by) => ({ by, descending: random.chance(0.5) }));
    // By birth date alone, an index gives the order, and its ties go by id.
    if (orderBy.at(-1)!.by === 'birthDate') orderBy.push({ by: 'familyName', descending: false });
    const columns = ['own_gelir', 'own_basvuru', 'own_kirada', 'own_konut', 'gender'];
    const query = { filter: randomFilter(random), columns, orderBy, limit: random.pick([5, 1000]) };
    const { ids, rows, total } = await admin.post('/query', query);

    const matching = people.filter((person) => passes(person, query.filter));
    const expected = sortedIds(matching, orderBy).slice(0, query.limit);
    const cellsOf = (id: string) => columns.map((key) => people.find((one) => one.id === id)![key] ?? null);
    expect({ query, total, ids, rows }).toEqual({
      query,
      total: matching.length,
      ids: expected,
      rows: expected.map(cellsOf),
    });
  }
});

it.each(['own_gelir', 'own_konut', 'own_kirada', 'own_basvuru', 'neighbourhood', 'age'])(
  'the list pages through everyone by %s, in both directions',
  async (by) => {
    for (const order of ['asc', 'desc']) {
      const ids: string[] = [];
      for (let cursor = ''; cursor !== null;) {
        const page = await admin.get(`/citizens?sort=${by}&order=${order}&limit=17&cursor=${cursor}`);
        ids.push(...page.items.map(({ id }) => id));
        cursor = page.nextCursor;
      }
      expect(ids).toEqual(sortedIds(people, [{ by, descending: order === 'desc' }]));
    }
  },
);
