import { addDays, addYears, today } from '@kutuk/locale/calendar';
import { foldedWords } from '@kutuk/locale/text';
import fc from 'fast-check';
import { importFile, sharedKutuk, type TestTenant, validNationalId } from '../support/index.js';

const kutuk = sharedKutuk();
let admin: TestTenant['admin'];

const people = [
  {
    givenName: 'Zeynep',
    familyName: 'Acar',
    gender: 'female',
    birthDate: addYears(today(), -18),
    province: 'Ankara',
  },
  { givenName: 'Şule', familyName: 'Acar', gender: 'female', birthDate: addDays(addYears(today(), -18), 1) },
  {
    givenName: 'İSMAİL',
    familyName: 'IŞIK',
    gender: 'male',
    nationalId: validNationalId(7),
    externalId: 'S0007',
  },
  { givenName: 'Ömer', familyName: 'Çelik', gender: 'male', phone: '0532 111 22 33', province: 'İzmir' },
  { givenName: 'Murat', familyName: 'Yılmaz', birthDate: '1960-05-05', birthPlace: 'SİVAS', status: 'moved' },
  { givenName: 'Işık', familyName: 'Öz', address: '100% Sokak', province: 'Ankara', district: 'Mamak' },
  { givenName: 'Çağla', familyName: 'Kaya Demir', birthDate: '1960-05-05' },
  { givenName: 'Ali', familyName: 'Zor', province: 'Bilinmeyen' },
];

const givenNames = async (query: string) =>
  (await admin.get(`/citizens?sort=givenName&${query}`)).items.map((c) => c.givenName);

beforeAll(async () => {
  ({ admin } = await kutuk.createTenant());
  for (const person of people) await admin.post('/citizens', person);
});

it('sorts by the Turkish alphabet', async () => {
  expect(await givenNames('')).toEqual(['Ali', 'Çağla', 'Işık', 'İSMAİL', 'Murat', 'Ömer', 'Şule', 'Zeynep']);
});

it.each(
  ['familyName', 'givenName', 'birthDate', 'createdAt'].flatMap((sort) =>
    ['asc', 'desc'].map((order) => `sort=${sort}&order=${order}`),
  ),
)('pages through %s without gap or repeat', async (query) => {
  const paged = [];
  for (let cursor = ''; cursor !== null;) {
    const page = await admin.get(`/citizens?${query}&limit=3&cursor=${cursor}`);
    expect(page.total).toBe(people.length);
    paged.push(...page.items);
    cursor = page.nextCursor;
  }
  expect(paged).toEqual((await admin.get(`/citizens?${query}`)).items);
});

it.each([
  ['ismail isik', ['İSMAİL']],
  ['Işık, İsmail', ['İSMAİL']],
  ['isik', ['Işık', 'İSMAİL']],
  ['dem cag', ['Çağla']],
  ['ismet isik', []],
  ['kaya demir c', ['Çağla']],
  ['oz isik', ['Işık']],
  [validNationalId(7), ['İSMAİL']],
  ['s0007', ['İSMAİL']],
  ['+90 532 111 22 33', ['Ömer']],
  ["%' | ! :*", []],
])('finds %s', async (text, expected) => {
  expect(await givenNames(`q=${encodeURIComponent(text)}`)).toEqual(expected);
});

it('finds exactly the records in whose name each typed word starts a word', async () => {
  const words = [
    'Ak',
    'Su',
    'Aksu',
    'Can',
    'Çan',
    'Candan',
    'IŞIK',
    'Işıl',
    "O'Neil",
    'Éva',
    'Яна',
    'ΝΙΚΟΣ',
    'B2',
  ];
  const word = fc.constantFrom(...words);
  const name = fc
    .tuple(fc.array(word, { minLength: 1, maxLength: 3 }), fc.constantFrom(' ', '-', '. ', ''))
    .map(([parts, mark]) => parts.join(mark));
  const names = fc.sample(fc.tuple(name, name), { numRuns: 150, seed: 3 });
  const { admin } = await kutuk.createTenant();
  await importFile(admin, ['Ad;Soyad', ...names.map((pair) => pair.join(';'))].join('\n'), {
    onExisting: 'add',
  });
  const records = await admin.all('/citizens');
  expect(records).toHaveLength(names.length);

  const typed = fc.tuple(word, fc.integer({ min: 1, max: 6 })).map(([text, length]) => text.slice(0, length));
  for (const parts of fc.sample(fc.array(typed, { minLength: 1, maxLength: 3 }), { numRuns: 50, seed: 4 })) {
    const text = parts.join(' ');
    const expected = records.filter(({ givenName, familyName }) => {
      const own = foldedWords(`${givenName} ${familyName}`);
      return foldedWords(text).every((start) => own.some((one) => one.startsWith(start)));
    });
    const { items, total } = await admin.get(`/citizens?limit=500&q=${encodeURIComponent(text)}`);
    expect({ text, total, items }).toEqual({ text, total: expected.length, items: expected });
  }
});

it('pages through search results', async () => {
  const first = await admin.get('/citizens?q=acar&limit=1');
  const second = await admin.get(`/citizens?q=acar&limit=1&cursor=${first.nextCursor}`);
  expect([first, second]).toMatchObject([
    { total: 2, items: [{ givenName: 'Şule' }] },
    { total: 2, items: [{ givenName: 'Zeynep' }], nextCursor: null },
  ]);
});

it.each(['murta yilmas', 'yilmza'])('offers near spellings for %s', async (text) => {
  expect(await admin.get(`/citizens?q=${text}`)).toMatchObject({ total: 0, suggestions: ['Murat Yılmaz'] });
});

it.each([
  [{ field: 'age', operator: 'is', value: 18 }, ['Zeynep']],
  [{ field: 'age', operator: 'atMost', value: 17 }, ['Şule']],
  [{ field: 'province', operator: 'is', value: ['izmir', 'bilinmeyen'] }, ['Ali', 'Ömer']],
  [{ field: 'birthPlace', operator: 'is', value: 'sivas' }, ['Murat']],
  [{ field: 'familyName', operator: 'is', value: 'isik' }, ['İSMAİL']],
  [{ field: 'address', operator: 'contains', value: '%' }, ['Işık']],
  [{ field: 'nationalId', operator: 'present' }, ['İSMAİL']],
  [{ field: 'createdAt', operator: 'atMost', value: addDays(today(), -2) }, []],
  [
    {
      all: [
        { field: 'gender', operator: 'is', value: 'female' },
        { not: { field: 'province', operator: 'is', value: 'Ankara' } },
      ],
    },
    ['Şule'],
  ],
  [
    {
      any: [
        { field: 'status', operator: 'is', value: 'moved' },
        { field: 'name', operator: 'is', value: 'demir' },
      ],
    },
    ['Çağla', 'Murat'],
  ],
])('filters by %j', async (filter, expected) => {
  expect(await givenNames(`filter=${encodeURIComponent(JSON.stringify(filter))}`)).toEqual(expected);
});

it('gives the derived values that a list asks for, and no stored one that way', async () => {
  const { items, derived } = await admin.get('/citizens?q=acar&sort=givenName&derived=age,birthYear');
  expect(items.map(({ id }) => derived[id].age)).toEqual([17, 18]);
  expect(await admin.get('/citizens')).not.toHaveProperty('derived');
  for (const key of ['nationalId', 'name', 'nonsense'])
    expect(await admin.refusal('GET', `/citizens?derived=${key}`)).toBe('400 invalid_request');
});

it.each(['ac', 'kaya çağ', 'demir - kaya', 'ışık', 'ISIK is', '-', "ö'z"])(
  'finds the same residents with %p typed as with it in a filter',
  async (value) => {
    const filter = JSON.stringify({ field: 'name', operator: 'startsWith', value });
    expect(await givenNames(`filter=${encodeURIComponent(filter)}`)).toEqual(
      await givenNames(`q=${encodeURIComponent(value)}`),
    );
  },
);

it.each(['limit=501', 'cursor=nonsense', 'filter={', 'filter={"field":"age","operator":"is","value":"old"}'])(
  'refuses %s',
  async (query) => {
    expect(await admin.refusal('GET', `/citizens?${query}`)).toBe('400 invalid_request');
  },
);

it('keeps counts and statistics current through edits and deletes', async () => {
  const { admin } = await kutuk.createTenant();
  const women = `/citizens?filter=${JSON.stringify({ field: 'gender', operator: 'is', value: 'female' })}`;
  const [zeynep, sule] = await Promise.all(
    people.slice(0, 3).map((person) => admin.post('/citizens', person)),
  );
  expect((await admin.get(women)).total).toBe(2);
  await admin.patch(`/citizens/${zeynep.id}`, { version: 1, district: 'Mamak', status: 'moved' });
  await admin.delete(`/citizens/${sule.id}`);

  expect((await admin.get(women)).total).toBe(1);
  const statistics = await admin.get('/statistics');
  expect(statistics).toMatchObject({
    total: 2,
    byStatus: { active: 1, moved: 1, deceased: 0 },
    byGender: { female: 1, male: 1, unknown: 0 },
    missingBirthDate: 1,
    addedByMonth: [{ month: today().slice(0, 7), count: 2 }],
  });
  expect(statistics.byDistrict).toContainEqual({ province: 'Ankara', district: 'Mamak', count: 1 });
  expect(statistics.ageBands.filter((band) => band.female > 0)).toMatchObject([{ fromAge: 15, toAge: 19 }]);
});
