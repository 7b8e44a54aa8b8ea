import fc from 'fast-check';
import {
  type Client,
  importFile,
  previewFile,
  sharedKutuk,
  validNationalId,
  waitForImport,
} from '../support/index.js';
import { importAsForecast } from './support.js';

const kutuk = sharedKutuk();
const SEED = Number(process.env.SEED ?? 1923);

const CLEANED = [
  'Yok',
  '-',
  '0',
  'bilinmiyor',
  'N/A',
  '#REF!',
  '?',
  'Toplam',
  'Not: taşındı',
  '=1+1',
  "'=x",
  '="0532"',
  'a;b',
  '"Gül" Apt.',
  'Iþýk',
  '_x000D_',
  `Eşi ${validNationalId(7)}`,
];
const text = (...usual: string[]) =>
  fc.oneof(
    fc.constantFrom(...usual),
    fc.constantFrom(...CLEANED),
    fc.string({ unit: 'grapheme', maxLength: 8 }),
  );

const residents = fc.record(
  {
    externalId: text('007', '1,23457E+10'),
    nationalId: fc.oneof(fc.nat(1e6).map(validNationalId), fc.constant('11111111110')),
    givenName: text('Ali', 'Ayşe Nur').filter((name) => /[!-~]/.test(name)),
    familyName: text('Er', 'Kaya'),
    birthDate: fc.constantFrom(
      '1985-03-04',
      '1900-01-01',
      '1900-02-28',
      '1899-12-30',
      '1970-01-01',
      '1753-01-01',
      '0001-01-01',
      '9999-12-31',
    ),
    gender: fc.constantFrom('female', 'male'),
    motherName: text('Emine'),
    fatherName: text('Hasan'),
    birthPlace: text('Antep', '06', 'istanbul'),
    province: text('Ankara', 'Ankara Çankaya', 'TR-06'),
    district: text('Çankaya/Ankara', 'Sivas Merkez', 'Merkez'),
    neighbourhood: text('Bahçelievler'),
    address: text('Gül Sokak, No 4'),
    postalCode: text('6100', '00000', '34.000'),
    phone: text('0532 111 22 33', 'Tel: 0532 111 22 33', '(000)', '5,32E+09'),
    email: text('mailto:ali@example.org'),
    occupation: text('Terzi'),
    status: fc.constantFrom('active', 'moved', 'deceased'),
    extra: fc.dictionary(
      fc.constantFrom(
        'Hane',
        'Telefon',
        'Cep Telefonu',
        'Adı Soyadı',
        'TC',
        'Sokak',
        ' boşluklu  ',
        '',
        'k'.repeat(120),
      ),
      text('7', ' iki\r\nsatır ', '0532 111 22 33', 'Ali Er'),
      { maxKeys: 3, noNullPrototype: true },
    ),
  },
  { requiredKeys: ['givenName'], noNullPrototype: true },
);
/** Records with few fields leave whole columns empty, which tempts the mapping to take an extra column. */
const sparseResidents = residents.map(({ givenName, nationalId, occupation, extra }) => ({
  givenName,
  nationalId,
  occupation,
  extra,
}));

const CHOICES = ['Gıda', 'Kömür, odun', 'Yok', '-', '=1+1', 'a;b', 'Süt/yumurta', '1.250'];
const OWN_FIELDS = [
  { label: 'Gözlem', type: 'text' },
  { label: 'Gelir', type: 'number' },
  { label: 'Katsayı', type: 'number' },
  { label: 'Başvuru Tarihi', type: 'date' },
  { label: 'Kirada mı', type: 'boolean' },
  { label: 'Konut', type: 'choice', choices: CHOICES },
  { label: 'Yardım', type: 'choices', choices: CHOICES },
];
/** The importer keeps a spreadsheet's error as unreadable and masks identity numbers, whatever the field. */
const keptText = text('007', '1.250').filter((one) => one !== '#REF!' && !one.startsWith('Eşi'));
const ownValues = (texts: fc.Arbitrary<string>) =>
  fc.record(
    {
      own_gozlem: texts,
      own_gelir: fc.oneof(
        fc.integer().map((cents) => cents / 100),
        fc.constantFrom(0, 1.125, 1e-7, 1 / 8, 999_999_999_999_999),
      ),
      own_katsayi: fc.constantFrom(1.125, -2.375),
      own_basvuru_tarihi: fc.constantFrom(
        '2026-03-04',
        '1900-01-01',
        '1899-12-30',
        '0001-01-01',
        '9999-12-31',
      ),
      own_kirada_mi: fc.boolean(),
      own_konut: fc.constantFrom(...CHOICES),
      own_yardim: fc.subarray(CHOICES),
    },
    { requiredKeys: [], noNullPrototype: true },
  );

async function tenantWithOwnFields() {
  const { admin } = await kutuk.createTenant();
  for (const field of OWN_FIELDS) await admin.post('/fields', field);
  return admin;
}

async function exported(admin: Client, options: object, language = 'tr') {
  const response = await admin.fetch(
    'POST',
    '/reports/export',
    { purpose: 'Yıllık yedek', ...options },
    { 'accept-language': language },
  );
  expect(response.status).toBe(200);
  return new Uint8Array(await response.arrayBuffer());
}

/** Exports the register in every way, and returns the ways in which an import would create somebody. */
async function waysThatCreate(admin: Client) {
  const ways = ['csv', 'xlsx'].flatMap((format) =>
    [false, true].flatMap((revealNationalIds) =>
      ['tr', 'en'].map((language) => ({ format, revealNationalIds, language })),
    ),
  );
  const faults = [];
  for (const [index, { language, ...options }] of ways.entries()) {
    const { id, preview } = await previewFile(admin, await exported(admin, options, language));
    const free = preview.columns.filter(({ field }: any) => !field).map((column: any) => column.index);
    await admin.put(`/imports/${id}/options`, { extraColumns: index % 3 === 0 ? free : [] });
    await waitForImport(admin, id, 'ready');
    await admin.post(`/imports/${id}/commit`);
    const { counts } = await waitForImport(admin, id);
    if (counts.created > 0 || counts.skipped === 0) faults.push({ language, ...options, counts });
  }
  return faults;
}

it.each([
  ['full', residents, 150],
  ['sparse', sparseResidents, 12],
] as const)(
  'creates nobody from the export of a register of %s records that were typed in',
  async (_, arbitrary, numRuns) => {
    const admin = await tenantWithOwnFields();
    const customs = fc.sample(ownValues(text('007')), { seed: SEED, numRuns, unbiased: true });
    const records = fc.sample<object>(arbitrary, { seed: SEED, numRuns, unbiased: true });
    for (const [at, record] of records.entries())
      await admin.post('/citizens', { ...record, custom: customs[at] });
    expect(await waysThatCreate(admin)).toEqual([]);
    expect((await admin.get('/citizens')).total).toBe(records.length);
  },
);

it('gives another register the same own values, from any kind of export', async () => {
  const admin = await tenantWithOwnFields();
  const customs = fc.sample(ownValues(keptText), { seed: SEED, numRuns: 40, unbiased: true });
  for (const [at, custom] of customs.entries()) {
    await admin.post('/citizens', { externalId: `S${at}`, givenName: 'Ali', custom });
  }
  const valuesIn = async (client: Client) =>
    Object.fromEntries((await client.all('/citizens')).map(({ externalId, custom }) => [externalId, custom]));
  const expected = await valuesIn(admin);
  for (const [format, language] of [
    ['csv', 'tr'],
    ['tsv', 'en'],
    ['xlsx', 'en'],
  ]) {
    const other = await tenantWithOwnFields();
    await importFile(other, await exported(admin, { format }, language));
    expect(await valuesIn(other)).toEqual(expected);
  }
});

it('knows masked numbers that come after the sampled rows, and those that end in a letter', async () => {
  const { admin } = await kutuk.createTenant();
  const numberless = Array.from({ length: 1300 }, (_, n) => `;Ali;Ak;Terzi ${n}`);
  await importFile(
    admin,
    ['TC;Ad;Soyad;Meslek', ...numberless, `${validNationalId(1)};Oya;Zengin;`, 'U1234567A;Eva;Zorlu;'].join(
      '\n',
    ),
  );
  expect(await importAsForecast(admin, await exported(admin, { format: 'csv' }))).toMatchObject({
    created: 0,
    skipped: 1302,
  });
});
