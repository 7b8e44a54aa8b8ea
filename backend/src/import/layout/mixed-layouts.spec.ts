import fc from 'fast-check';
import { FILE_TYPES, type FileType, laidOut, LEFT, UP } from '../../../test/files/laid-out-file.js';
import { readFile } from '../../../test/files/read-file.js';
import { validNationalId } from '../../../test/support/people.js';

const NEIGHBOURHOODS = ['Yalı Mahallesi', 'Akören Köyü', 'Gül Mah.'];

/** Three neighbourhoods, each with two households of two. */
const PEOPLE = Array.from({ length: 12 }, (_, at) => ({
  nationalId: validNationalId(at + 1),
  givenName: ['Ali', 'Ayşe Nur', 'Mehmet', 'Zeynep', 'Hasan Hüseyin'][at % 5]!,
  familyName: ['Er', 'Kaya', 'Işık', 'Öztürk', 'Çelik', 'Şahin'][at >> 1]!,
  birthDate: `19${50 + at}-${String(at + 1).padStart(2, '0')}-${String(28 - 2 * at).padStart(2, '0')}`,
  birthPlace: ['Sivas', 'Van', 'Rize'][at % 3]!,
  gender: at % 5 === 1 || at % 5 === 3 ? 'female' : 'male',
  motherName: ['Fatma', 'Gül'][at % 2]!,
  fatherName: ['Osman', 'Can', 'Veli'][at % 3]!,
  province: 'Ankara',
  neighbourhood: NEIGHBOURHOODS[at >> 2]!,
  address: `Lale Sok. No:${(at >> 1) + 1}`,
  phone: `+90532000${1000 + at}`,
  status: at % 4 === 3 ? 'deceased' : 'active',
}));
type Person = (typeof PEOPLE)[number];

/** Some columns: their headers, the header above them if they need one, and a person's cells. */
interface Way {
  group?: string;
  headers: string[];
  cells(person: Person, at: number): string[];
}

const way = (headers: string, cells: Way['cells'], group?: string): Way => ({
  headers: headers.split(';'),
  cells,
  group,
});
const dayOf = ({ birthDate }: Person) => birthDate.split('-').reverse();
const oneOfTwo = (text: string, isFirst: boolean) => (isFirst ? [text, ''] : ['', text]);

/** For each fact, the ways in which offices write it. */
const WAYS: Way[][] = [
  [
    way('Adı;Soyadı', (one) => [one.givenName, one.familyName]),
    way('İsim Soyisim', (one) => [`${one.givenName} ${one.familyName}`]),
    way(`Adı Soyadı;${LEFT}`, (one) => [one.givenName, one.familyName]),
    way('Ad;İkinci Ad;Soyad', (one) => [...`${one.givenName} `.split(' ').slice(0, 2), one.familyName]),
  ],
  [
    way('T.C. Kimlik No', (one) => [one.nationalId]),
    way('TCKN;Yabancı Kimlik No', (one, at) => oneOfTwo(one.nationalId, at % 3 > 0)),
  ],
  [
    way('Doğum Tarihi;Doğum Yeri', (one) => [dayOf(one).join('.'), one.birthPlace]),
    way('Doğum Yeri ve Tarihi', (one) => [`${one.birthPlace} ${dayOf(one).join('/')}`]),
    way('Doğum Günü;Doğum Ayı;Doğum Yılı;D. Yeri', (one) => [...dayOf(one), one.birthPlace]),
    way('Gün;Ay;Yıl;Yeri', (one) => [...dayOf(one), one.birthPlace], 'Doğum'),
  ],
  [
    way('Cinsiyet', (one) => [one.gender === 'male' ? 'E' : 'K']),
    way('Bay;Bayan', (one) => oneOfTwo('X', one.gender === 'male')),
    way('K;E', (one) => oneOfTwo('+', one.gender === 'female'), 'Cinsiyeti'),
  ],
  [
    way('Ana Adı;Baba Adı', (one) => [one.motherName, one.fatherName]),
    way('Baba/Anne Adı', (one) => [`${one.fatherName} / ${one.motherName}`]),
  ],
  [way('Adres', (one) => [one.address]), way('Sokak;No', (one) => one.address.split(' No:'))],
  [way('Telefon', (one) => [one.phone]), way('Ev Tel;Cep Tel', (one, at) => oneOfTwo(one.phone, at % 2 > 0))],
  [
    way('Durumu', (one) => [one.status === 'active' ? 'Sağ' : 'Vefat']),
    way('Ölüm Tarihi', (one) => [one.status === 'active' ? '' : '27.11.2022']),
  ],
  [way('İl', (one) => [one.province])],
];
const REGISTRY = way('İl;İlçe', () => ['Sivas', 'Zara'], 'Nüfusa Kayıtlı Olduğu');
const NEIGHBOURHOOD = way('Mahalle', (one) => [one.neighbourhood]);
const SHARED_HEADERS = ['Soyadı', 'Soyad', 'Adres', 'Sokak', 'Mahalle'];

const mixtures = fc.record({
  type: fc.constantFrom(...FILE_TYPES),
  ways: fc
    .tuple(...WAYS.map((ways) => fc.constantFrom(...ways)))
    .chain((ways) => fc.shuffledSubarray(ways, { minLength: ways.length })),
  hasRegistry: fc.boolean(),
  place: fc.constantFrom('column', 'headings', 'sheets'),
  repeats: fc.constantFrom('written', 'ditto', 'merged'),
  rest: fc.constantFrom('same', 'below', 'beside'),
  hasTitle: fc.boolean(),
  hasNumbers: fc.boolean(),
});
type Mixture = typeof mixtures extends fc.Arbitrary<infer Value> ? Value : never;

function headerOf(ways: Way[]): string[][] {
  if (!ways.some(({ group }) => group)) return [ways.flatMap(({ headers }) => headers)];
  return [
    ways.flatMap(({ group, headers }) => (group ? headers.map((_, at) => (at ? LEFT : group)) : headers)),
    ways.flatMap(({ group, headers }) =>
      group ? headers : headers.map((header) => (header === LEFT ? '' : UP)),
    ),
  ];
}

function listOf(people: Person[], ways: Way[], { type, place, repeats, hasNumbers }: Mixture): string[][] {
  const headers = ways.flatMap((one) => one.headers);
  const mark = repeats === 'ditto' ? '"' : repeats === 'merged' && type !== 'csv' ? UP : undefined;
  const cellsOf = (person: Person) => ways.flatMap((one) => one.cells(person, PEOPLE.indexOf(person)));
  const body = people.flatMap((person, at) => {
    const previous =
      people[at - 1]?.neighbourhood === person.neighbourhood ? cellsOf(people[at - 1]!) : undefined;
    const cells = cellsOf(person).map((cell, column) =>
      mark && SHARED_HEADERS.includes(headers[column]!) && cell === previous?.[column] ? mark : cell,
    );
    return place === 'headings' && !previous
      ? [headers.map((_, column) => (column ? LEFT : person.neighbourhood)), cells]
      : [cells];
  });
  return [
    ...headerOf(ways),
    ...(hasNumbers ? [headers.map((_, column) => String(column + 1))] : []),
    ...body,
  ];
}

function sheetOf(people: Person[], mixture: Mixture): string[][] {
  const { hasRegistry, place, rest, hasTitle } = mixture;
  const ways = [
    ...mixture.ways,
    ...(hasRegistry ? [REGISTRY] : []),
    ...(place === 'column' ? [NEIGHBOURHOOD] : []),
  ];
  const title = hasTitle ? [['ÖRNEK BELEDİYESİ SAKİN LİSTESİ']] : [];
  if (rest === 'same') return [...title, ...listOf(people, ways, mixture)];
  const first = listOf(people.slice(0, people.length / 2), ways, mixture);
  const second = listOf(
    people.slice(people.length / 2),
    rest === 'below' ? ways.toReversed() : ways,
    mixture,
  );
  if (rest === 'below') return [...title, ...first, [], ...second];
  return [...title, ...first.map((cells, row) => [...cells, '', ...second[row]!])];
}

function fileOf(chosen: Mixture): Buffer {
  const hasSheets = (type: FileType) => type !== 'csv' && type !== 'html';
  const mixture =
    chosen.place === 'sheets' && !hasSheets(chosen.type) ? { ...chosen, place: 'headings' as const } : chosen;
  const sheets =
    mixture.place === 'sheets'
      ? NEIGHBOURHOODS.map((name) => [
          name,
          sheetOf(
            PEOPLE.filter((one) => one.neighbourhood === name),
            mixture,
          ),
        ])
      : [['Liste', sheetOf(PEOPLE, mixture)]];
  return laidOut(Object.fromEntries(sheets), mixture.type);
}

it('reads one list back from any mixture of layouts and formats', async () => {
  await fc.assert(
    fc.asyncProperty(mixtures, async (mixture) => {
      const { values, records, rejected } = await readFile(fileOf(mixture));
      expect(values).toMatchObject(PEOPLE.map((person) => ({ ...person, district: null, extra: null })));
      expect([rejected, records.flatMap(({ unreadable }) => unreadable ?? [])]).toEqual([[], []]);
    }),
    { seed: 20_261_221, numRuns: 60 },
  );
});
