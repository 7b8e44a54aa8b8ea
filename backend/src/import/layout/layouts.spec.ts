import { FILE_TYPES, gridOf, laidOut } from '../../../test/files/laid-out-file.js';
import { readFile } from '../../../test/files/read-file.js';
import { BOOK_TYPES } from '../../../test/files/write-file.js';
import type { Inference } from './inferences.js';

const read = (...lines: string[]) => readFile(lines.join('\n'));
const ALI = { givenName: 'Ali', familyName: 'Er' };
const NUR = { givenName: 'Nur', familyName: 'Ak' };

/** The inference, what the file shows, its lines, and its records. */
const KINDS: [Inference, string, string[], object[]][] = [
  [
    'two_header_rows',
    'the home before the registry',
    [
      'İsim;Soyisim;Yerleşim Yeri;<;Nüfus Kaydı;<;GSM',
      '^;^;İli;Mahallesi;İli;Mahallesi;^',
      'Ali;Er;Van;Yalı;Rize;Dere;05321234567',
    ],
    [{ ...ALI, province: 'Van', neighbourhood: 'Yalı', phone: '+905321234567' }],
  ],
  [
    'two_header_rows',
    'only the registry',
    [';;Kütük;<;', 'Ad;Soyad;İl;İlçe;Telefon', 'Ali;Er;Rize;Pazar;05321234567'],
    [{ ...ALI, province: null, district: null, phone: '+905321234567' }],
  ],
  [
    'two_header_rows',
    'a guardian before a pupil',
    [
      'Velinin;<;<;Öğrencinin;<;<',
      'Adı;Soyadı;TC No;Adı;Soyadı;TC No',
      'Nur;Ak;19090909018;Ali;Er;10000000900',
    ],
    [{ ...ALI, nationalId: '10000000900' }],
  ],
  [
    'child_columns',
    'a guardian before a child',
    [
      'Sıra;Veli Bilgileri;<;Çocuk Bilgileri;<',
      '^;Adı Soyadı;TCKN;Adı Soyadı;TCKN',
      '1;Nur Ak;19090909018;Ali Er;10000000900',
    ],
    [{ ...ALI, nationalId: '10000000900' }],
  ],
  ['two_header_rows', 'a spouse', ['Başvuranın;<;Eşinin;<', 'Adı;Soyadı;Adı;Soyadı', 'Ali;Er;Nur;Ak'], [ALI]],
  [
    'two_header_rows',
    'unknown words for the other',
    ['Refakatçi;<;Hastanın;<', 'Adı;Soyadı;Adı;Soyadı', 'Nur;Ak;Ali;Er'],
    [ALI],
  ],
  [
    'two_header_rows',
    'a former home',
    ['Ad;Soyad;Geldiği Yer;<;Oturduğu Yer;<', '^;^;İl;İlçe;İl;İlçe', 'Ali;Er;Rize;Pazar;Van;Erciş'],
    [{ ...ALI, province: 'Van', district: 'Erciş' }],
  ],
  [
    'group_headings',
    'unknown names among the people',
    ['Ad Soyad;Tel', 'SÖĞÜTLÜ;<', 'ALİ ER;05321234567', 'KAVAKLI;<', 'NUR AK;05321234568'],
    [{ givenName: 'ALİ' }, { givenName: 'NUR' }],
  ],
  [
    'column_split',
    'a vague header',
    ['Ad Soyad;Doğum Bilgisi', 'Ali Er;13.04.1985 (Van)'],
    [{ birthDate: '1985-04-13', birthPlace: 'Van' }],
  ],
  ['wide_header', 'the family name first', ['No;SOYADI VE ADI;<', '1;Er;Ali', '2;Ak;Nur'], [ALI, NUR]],
  [
    'wide_header',
    'both parents',
    ['Ad Soyad;Ana-Baba Adı;<;Doğum Yeri ve Tarihi;<', 'Ali Er;Gül;Can;Van;13.04.1985'],
    [{ ...ALI, motherName: 'Gül', fatherName: 'Can', birthPlace: 'Van', birthDate: '1985-04-13' }],
  ],
  ['column_numbers', 'digits', ['İsim;Soyisim;Meslek', '1;2;3', 'Ali;Er;usta'], [ALI]],
  ['column_numbers', 'letters', ['İsim;Soyisim;Meslek;Not', 'A;B;C;Ç', 'Ali;Er;usta;iyi'], [ALI]],
  [
    'group_headings',
    'districts and villages',
    [
      'Ad Soyad;Meslek',
      'Zara İlçesi;<',
      'Akören Köyü (1 kişi);<',
      'Ali Er;usta',
      'Hafik İlçesi;<',
      'Mahalle: Yalı;<',
      'Nur Ak;terzi',
    ],
    [
      { ...ALI, district: 'Zara', neighbourhood: 'Akören Köyü' },
      { ...NUR, district: 'Hafik', neighbourhood: 'Yalı' },
    ],
  ],
  [
    'group_headings',
    'a header under each',
    ['GÜL MAH.;<', 'İsim;Soyisim', 'Ali;Er', '', 'LALE MAH.;<', 'İsim;Soyisim', 'Nur;Ak'],
    [
      { ...ALI, neighbourhood: 'GÜL MAH.' },
      { ...NUR, neighbourhood: 'LALE MAH.' },
    ],
  ],
  [
    'group_headings',
    'bare names',
    ['No;Ad;Soyad', 'Esentepe;<;<', '1;Ali;Er', 'Hürriyet;<;<', '2;Nur;Ak'],
    [
      { ...ALI, neighbourhood: 'Esentepe' },
      { ...NUR, neighbourhood: 'Hürriyet' },
    ],
  ],
  [
    'group_headings',
    'streets',
    ['Ad;Soyad;Kapı No', 'Gül Sokak;<;<', 'Ali;Er;4', 'Lale Cad.;<;<', 'Nur;Ak;7'],
    [
      { ...ALI, address: 'Gül Sokak No:4' },
      { ...NUR, address: 'Lale Cad. No:7' },
    ],
  ],
  [
    'second_list',
    'other columns',
    [
      'İsim;Soyisim;Meslek',
      'Ali;Er;usta',
      '',
      'SONRADAN GELENLER',
      'Cep;Ad Soyad;İşi;İl',
      '05321234567;Nur Ak;terzi;Van',
    ],
    [ALI, { ...NUR, phone: '+905321234567', province: 'Van' }],
  ],
  [
    'second_list',
    'swapped names',
    ['Ad;Soyad', 'Ali;Er', 'Surname;First name', 'Ak;Nur', 'Ad;Soyad', 'Ali;Er'],
    [ALI, NUR, ALI],
  ],
  [
    'side_by_side',
    'three blocks and no gap',
    ['İsim;Soyisim;İsim;Soyisim;İsim;Soyisim', 'Ali;Er;Nur;Ak;Oya;Su', 'Can;Öz'],
    [ALI, { givenName: 'Can' }, NUR, { givenName: 'Oya' }],
  ],
  [
    'side_by_side',
    'a place above each',
    ['Gül Mahallesi;<;;Lale Mahallesi;<', 'Ad;Soyad;;Soyad;Ad', 'Ali;Er;;Ak;Nur'],
    [
      { ...ALI, neighbourhood: 'Gül Mahallesi' },
      { ...NUR, neighbourhood: 'Lale Mahallesi' },
    ],
  ],
  [
    'ditto_marks',
    'other marks and words',
    ['Ad;Soyad;İl;Adresi', 'Ali;Er;Van;Gül Sk. 4', "Nur;'';〃;aynı", 'Ayni;-"-;//;”'],
    [
      ALI,
      { familyName: 'Er', province: 'Van', address: 'Gül Sk. 4' },
      { givenName: 'Ayni', familyName: 'Er', province: 'Van', address: 'Gül Sk. 4' },
    ],
  ],
  [
    'date_joined',
    'an upper header',
    ['Ad;Soyad;Doğum Tarihi;<;<', '^;^;Yıl;Ay;Gün', 'Ali;Er;1985;Nisan;3', 'Nur;Ak;85;4;3'],
    [{ birthDate: '1985-04-03' }, { birthDate: '1985-04-03' }],
  ],
  [
    'date_joined',
    'bare headers',
    ['Name;Surname;Month;Day;Year', 'Ali;Er;4;3;1985'],
    [{ birthDate: '1985-04-03' }],
  ],
  [
    'first_filled',
    'three phones',
    [
      'Ad;Soyad;Sabit Tel;İş Tel;GSM',
      'Ali;Er;03123101401;;-',
      'Nur;Ak;;03123101402;',
      'Oya;Su;03123101403;;05321234567',
    ],
    [{ phone: '+903123101401' }, { phone: '+903123101402' }, { phone: '+905321234567' }],
  ],
  [
    'first_filled',
    "foreigners' numbers",
    ['YKN;TCKN;Ad Soyad', '99000041182;-;Ali Er', ';10000000900;Nur Ak'],
    [{ nationalId: '99000041182' }, { nationalId: '10000000900' }],
  ],
  [
    'names_joined',
    'a middle name',
    ['İsim;Göbek Adı;Soyisim', 'Ali;Can;Er', 'Nur;-;Ak'],
    [{ ...ALI, givenName: 'Ali Can' }, NUR],
  ],
  [
    'address_joined',
    'short headers',
    ['No;Ad Soyad;Caddesi/Sokağı;Numara;D.', '1;Ali Er;Gül Cad.;4/A;2'],
    [{ address: 'Gül Cad. No:4/A Daire:2' }],
  ],
  [
    'gender_ticks',
    'letters',
    ['Ad;Soyad;E;K', 'Ali;Er;✓;', 'Nur;Ak;0;1', 'Oya;Su;;'],
    [{ gender: 'male' }, { gender: 'female' }, { gender: null }],
  ],
  [
    'column_split',
    'the mother first',
    ['Ad Soyad;Anne - Baba İsmi', 'Ali Er;Ayşe Gül - Can', 'Nur Ak;- / Veli', 'Oya Su;Fatma'],
    [
      { motherName: 'Ayşe Gül', fatherName: 'Can' },
      { motherName: null, fatherName: 'Veli' },
      { motherName: 'Fatma', fatherName: null },
    ],
  ],
  [
    'column_split',
    'any place',
    [
      'Ad Soyad;D. Tarihi / Yeri',
      'Ali Er;3 Nisan 1985, Köln',
      'Nur Ak;Van 04.04.1985',
      'Oya Su;5 Nisan 1985',
    ],
    [
      { birthDate: '1985-04-03', birthPlace: 'Köln' },
      { birthDate: '1985-04-04', birthPlace: 'Van' },
      { birthDate: '1985-04-05', birthPlace: null },
    ],
  ],
  [
    'death_date',
    'a status beside it',
    ['Ad;Soyad;Durumu;Vefat Yılı', 'Ali;Er;Aktif;2020', 'Nur;Ak;Taşındı;-', 'Oya;Su;;00.00.0000'],
    [{ status: 'deceased' }, { status: 'moved' }, { status: 'active' }],
  ],
  [
    'capital_family_names',
    'the family name first',
    ['İsim Soyisim;Meslek', 'KARA YILDIZ Ayşe Gül;terzi', 'ER Ali;usta'],
    [
      { givenName: 'Ayşe Gül', familyName: 'KARA YILDIZ' },
      { givenName: 'Ali', familyName: 'ER' },
    ],
  ],
  [
    'merged_cells',
    'a household',
    ['İsim;Soyisim;Köy;Açık Adres', 'Ali;Er;Akören;Gül Sk. 4', 'Can;^;^;^', 'Nur;Ak;^;'],
    [
      ALI,
      { familyName: 'Er', neighbourhood: 'Akören', address: 'Gül Sk. 4' },
      { ...NUR, neighbourhood: 'Akören', address: null },
    ],
  ],
];

describe.each(KINDS)('%s, with %s', (inference, _, lines, records) => {
  const types = FILE_TYPES.filter((type) => inference !== 'merged_cells' || type !== 'csv');

  it('is read from every format, and told of', async () => {
    for (const type of types) {
      const { values, rejected, notices } = await readFile(laidOut({ Liste: gridOf(...lines) }, type));
      const expected = { type, values: records, rejected: [], notices: expect.arrayContaining([inference]) };
      expect({ type, values, rejected, notices }).toMatchObject(expected);
    }
  });

  it('can be turned off', async () => {
    const file = laidOut({ Liste: gridOf(...lines) }, 'xlsx');
    const { values, notices } = await readFile(file, { turnedOff: [inference] });
    expect(notices).not.toContain(inference);
    expect(values).not.toEqual((await readFile(file)).values);
  });
});

describe('a plain list is not taken for more', () => {
  it.each([
    ["a spouse's columns", ['Ad;Soyad;TC;Ad;Soyad', 'Ali;Er;10000000900;Nur;Ak'], [ALI]],
    ['further names after an unnamed column', ['Ad;Soyad;;Adı Soyadı;Not', 'Ali;Er;7;Nur Ak;iyi'], [ALI]],
    ['an unnamed note beside whole names', ['Ad Soyad;', 'Ali Er;usta', 'Nur Ak;terzi'], [ALI, NUR]],
    [
      'a title right above the header',
      [';;Nüfus Müdürlüğü', 'Ad;Soyad;İl', 'Ali;Er;Van'],
      [{ ...ALI, province: 'Van' }],
    ],
    [
      "a household's women and men",
      ['Ad;Soyad;Kadın;Erkek', 'Ali;Er;1;1', 'Nur;Ak;2;1'],
      [{ gender: null }, { gender: null }],
    ],
    [
      'the day of an application',
      ['Ad;Soyad;Gün;Ay;Yıl', `Ali;Er;3;4;${new Date().getFullYear()}`],
      [{ birthDate: null }],
    ],
    [
      "another's phone and death",
      ['Ad;Soyad;Tel;Komşu Tel;Eşinin Ölüm Tarihi', 'Ali;Er;;05321234567;13.04.2020'],
      [{ phone: null, status: 'active' }],
    ],
    [
      'a row number after an address',
      ['Ad;Soyad;Adres;No', 'Ali;Er;Gül Sk. 4;1'],
      [{ address: 'Gül Sk. 4' }],
    ],
    [
      'a given name in capitals',
      ['Ad Soyad;Meslek', 'AYŞE Er;terzi', 'MEHMET Ak;usta'],
      [{ givenName: 'AYŞE' }, { givenName: 'MEHMET' }],
    ],
    [
      'people with one name',
      ['Ad;Soyad', 'Zerrinbaht', 'Ali;Er', 'Xeno', 'Nur;Ak'],
      [{ givenName: 'Zerrinbaht' }, ALI, { givenName: 'Xeno' }, NUR],
    ],
    [
      'a row with only a neighbourhood',
      ['Ad;Soyad;Mahalle', 'Ali;Er;Gül Mah.', ';;Lale Mah.', 'Nur;Ak;', 'Oya;Su;Gül Mah.'],
      [ALI, { neighbourhood: null }, {}],
    ],
  ])('with %s', async (_, lines, records) => {
    const { values, notices } = await read(...lines);
    expect(values).toMatchObject(records);
    expect(notices.filter((code) => code !== 'duplicate_headers')).toEqual([]);
  });
});

describe('what is ambiguous is named', () => {
  it('for empty cells under a family name', async () => {
    const { names, notices } = await read('Ad;Soyad', 'Ali;Er', 'Can;', 'Oya;');
    expect([names, notices]).toEqual([['Ali|Er', 'Can|', 'Oya|'], ['family_names_missing']]);
  });

  it('for headings that name no place', async () => {
    const { names, notices } = await read(
      'No;Ad;Soyad',
      'Birinci Grup',
      '1;Ali;Er',
      'İkinci Grup',
      '2;Nur;Ak',
    );
    expect([names, notices]).toEqual([
      ['Ali|Er', 'Nur|Ak'],
      ['headings_unknown', 'group_headings'],
    ]);
  });

  it('for cells that cannot be combined or parted', async () => {
    const ticked = Array(10).fill('Nur Ak;x;;Can/Gül');
    const { records } = await read('Ad Soyad;Kadın;Erkek;Baba/Ana Adı', 'Ali Er;x;x;Xeno', ...ticked);
    expect(records[0]!.unreadable).toEqual({ gender: 'Kadın: x, Erkek: x', fatherName: 'Xeno' });
  });
});

it('matches a second list far past the sample by its own header', async () => {
  const { names, ignored } = await read('Ad;Soyad', ...Array(1500).fill('Ali;Er'), 'Soyad;Ad', 'Ak;Nur');
  expect([names.at(-1), ignored]).toEqual(['Nur|Ak', [{ line: 1502, reason: 'second_header' }]]);
});

it('keeps apart the households of two villages that both count from 1', async () => {
  const { records } = await read(
    'Hane No;Ad;Soyad',
    'Gül Köyü',
    '1;Ali;Er',
    '1;Can;Er',
    'Lale Köyü',
    '1;Nur;Ak',
  );
  const [first, second, third] = records.map(({ household }) => household);
  expect([first === second, first === third]).toEqual([true, false]);
});

it('does not double a person whose name is merged over two lines', async () => {
  const file = laidOut({ Liste: gridOf('Ad;Soyad;Tel', 'Ali;Er;05321234567', '^;^;05321234568') }, 'ods');
  expect((await readFile(file)).names).toEqual(['Ali|Er']);
});

describe('a workbook with a sheet for each neighbourhood', () => {
  const sheets = (first: string, second: string) => ({
    [first]: gridOf('Ad;Soyad', 'Ali;Er'),
    Açıklama: gridOf('Bu dosya örnektir.'),
    [second]: gridOf('LİSTE', 'Soyadı;Adı', 'Ak;Nur'),
  });

  it.each(BOOK_TYPES)('is read in one go from %s', async (type) => {
    const { values, records, notices } = await readFile(laidOut(sheets('Cumhuriyet', 'Gültepe'), type));
    expect(values).toMatchObject([
      { ...ALI, neighbourhood: 'Cumhuriyet' },
      { ...NUR, neighbourhood: 'Gültepe' },
    ]);
    expect([records.map(({ line }) => line), notices]).toEqual([[2, 10_000_003], ['sheets_joined']]);
  });

  it('is read by its first sheet when that is turned off, or the names are no places', async () => {
    for (const result of [
      await readFile(laidOut(sheets('Gül Mah.', 'Lale Mah.'), 'xlsx'), { turnedOff: ['sheets_joined'] }),
      await readFile(laidOut(sheets('Ocak', 'Şubat'), 'xlsx')),
    ])
      expect(result).toMatchObject({ names: ['Ali|Er'], notices: ['other_sheets'] });
  });

  it('gives the names of chosen sheets to any field', async () => {
    const mapping = { givenName: 0, familyName: 1, occupation: 2 };
    const { values } = await readFile(laidOut(sheets('Usta', 'Terzi'), 'xlsx'), {
      sheetsRead: [0, 2],
      mapping,
    });
    expect(values).toMatchObject([
      { ...ALI, occupation: 'Usta' },
      { ...NUR, occupation: 'Terzi' },
    ]);
  });
});

describe('combinations', () => {
  const file = 'A;B;C;D\nEr, Ali;13;4;1985';
  const combinations = [
    { columns: [0], fields: ['familyName' as const, 'givenName' as const] },
    { columns: [1, 2, 3], fields: ['birthDate' as const] },
  ];

  it('can be chosen for any columns, and show in the mapping', async () => {
    const { values, analysis } = await readFile(file, { headerRow: 1, mapping: {}, combinations });
    expect(values).toMatchObject([{ ...ALI, birthDate: '1985-04-13' }]);
    expect(analysis.mapping).toEqual({ familyName: 0, givenName: 0, birthDate: 1 });
  });

  it('follow a mapping that is sent alone, and take no column from it', async () => {
    const list = 'Ad;İkinci Adı;Soyad\nAli;Can;Er';
    expect((await readFile(list, { mapping: { givenName: 0, familyName: 2 } })).names).toEqual([
      'Ali Can|Er',
    ]);
    expect((await readFile(list, { mapping: { givenName: 0, familyName: 1 } })).names).toEqual(['Ali|Can']);
    expect((await readFile(list, { combinations: [] })).names).toEqual(['Ali|Er']);
  });
});
