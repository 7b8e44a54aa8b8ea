import { importFile, sharedKutuk, undoImport, validNationalId } from '../support/index.js';
import { file, importAsForecast, register } from './support.js';

const kutuk = sharedKutuk();
const NUMBER = validNationalId(411);
const MODES = ['skip', 'update', 'fill'] as const;
const [HATICE, YUSUF, ELIF, NAZ] = [
  'Hatice;Sarı;17.03.1988',
  'Yusuf;Sarı;21.09.2016',
  'Elif;Sarı;28.01.2020',
  'Naz;Sarı;28.01.2020',
].map((person) => `${NUMBER};${person};;`);
const FAMILY = [
  'Hatice;Sarı;1988-03-17;;active',
  'Yusuf;Sarı;2016-09-21;;active',
  'Elif;Sarı;2020-01-28;;active',
  'Naz;Sarı;2020-01-28;;active',
];
const strangers = (count: number) =>
  Array.from({ length: count }, (_, n) => `${validNationalId(1000 + n)};Can;Öz;;;`);
const newAdmin = async () => (await kutuk.createTenant()).admin;

describe('children, two of them twins, under their mother’s number', () => {
  it.each([...MODES, 'add'] as const)('become flagged records of their own under %s', async (mode) => {
    const admin = await newAdmin();
    const list = file(HATICE, YUSUF, ELIF, NAZ);
    expect(await importAsForecast(admin, list, mode)).toMatchObject({ created: 4, flagged: 3 });
    expect(await importAsForecast(admin, list, 'update')).toMatchObject({ skipped: 4, flagged: 0 });
    expect(await register(admin)).toEqual(FAMILY);
  });

  it.each([...MODES, 'add'] as const)(
    'leave the mother’s record alone under %s, and are undone',
    async (mode) => {
      const admin = await newAdmin();
      await importFile(admin, file(HATICE));
      expect(await importAsForecast(admin, file(YUSUF, ELIF, NAZ), mode)).toMatchObject({
        created: 3,
        flagged: 3,
      });
      expect(await register(admin)).toEqual(FAMILY);
      await undoImport(admin, (await admin.get('/imports')).items[0].id);
      expect(await admin.all('/citizens')).toMatchObject([{ givenName: 'Hatice', version: 1 }]);
    },
  );

  it.each([0, 20])('each get their own later row, beside %i other records', async (others) => {
    const admin = await newAdmin();
    await importFile(admin, file(HATICE, YUSUF, ELIF, NAZ, ...strangers(others)));
    const later = file(
      `${NUMBER};NAZ;Sarı;;Bebek;`,
      `${NUMBER};Yusf;Sarı;21.09.2016;Öğrenci;`,
      `${NUMBER};;;17.03.1988;Terzi;`,
    );
    expect(await importAsForecast(admin, later, 'fill')).toMatchObject({ created: 0, updated: 3 });
    expect((await admin.all('/citizens?sort=createdAt')).slice(0, 4).map((one) => one.occupation)).toEqual([
      'Terzi',
      'Öğrenci',
      null,
      'Bebek',
    ]);
  });

  it('are told apart from a record without a birth date by the file’s own rows', async () => {
    const admin = await newAdmin();
    await admin.post('/citizens', { nationalId: NUMBER, givenName: 'Hatice', familyName: 'Sarı' });
    expect(await importAsForecast(admin, file(HATICE, YUSUF), 'update')).toMatchObject({
      created: 1,
      updated: 1,
    });
    expect(await register(admin)).toEqual(FAMILY.slice(0, 2));
  });

  it('are found across batches', async () => {
    const admin = await newAdmin();
    const list = file(HATICE, YUSUF, ...strangers(12_000), ELIF, `${NUMBER};Yusuf;Sarı;;Öğrenci;`, HATICE);
    expect(await importAsForecast(admin, list, 'update')).toMatchObject({
      created: 12_003,
      updated: 1,
      skipped: 1,
      flagged: 2,
    });
    expect((await admin.get('/citizens?q=yusuf')).items).toMatchObject([{ occupation: 'Öğrenci' }]);
  });

  it('are explained in the row report, in both languages', async () => {
    const admin = await newAdmin();
    const { id } = await importFile(admin, file(HATICE, YUSUF, YUSUF, '11111111110;Ali;Er;;;'));
    const reasons = async (language: string) => {
      const { body } = await admin.request('GET', `/imports/${id}/rows`, undefined, {
        'accept-language': language,
      });
      return body.items.map(
        ({ line, outcome, reasons: [{ code, message }] }: any) => `${line} ${outcome} ${code} ${message}`,
      );
    };
    expect(await reasons('tr')).toEqual(
      [
        /^3 created shared_number .*başka bir kişiye/,
        /^4 skipped repeated_number .* 3\. satırında/,
        /^5 created stand_in_number .*gerçek numarayı/,
      ].map((text) => expect.stringMatching(text)),
    );
    expect(await reasons('en')).toEqual(
      ['Another person', 'Line 3 ', 'stand-in'].map((text) => expect.stringContaining(text)),
    );
  });
});

it('takes a row with typing errors or a new surname for the same person', async () => {
  const admin = await newAdmin();
  await importFile(admin, file(HATICE));
  const rows = ['Hatcie;Sarı;17.03.1989', 'Hatice Nur;Sarı;01.01.1988', 'Hatice;Kaya;17.03.1988'];
  const list = file(...rows.map((row) => `${NUMBER};${row};;`));
  expect(await importAsForecast(admin, list, 'update')).toMatchObject({ created: 0, flagged: 0 });
  expect(await register(admin)).toEqual(['Hatice;Kaya;1988-03-17;;active']);
});

it('keeps everyone who is entered under an office’s own stand-in, and doubles none of them', async () => {
  const admin = await newAdmin();
  const name = (n: number) =>
    [...String(n + 100)].map((digit) => 'bcdfghjklm'[Number(digit)].repeat(3)).join('');
  const list = file(...Array.from({ length: 60 }, (_, n) => `${NUMBER};${name(n)};Er;15.06.${1940 + n};;`));
  expect(await importAsForecast(admin, list)).toMatchObject({ created: 60, flagged: 59 });
  expect(await importAsForecast(admin, list, 'update')).toMatchObject({ skipped: 60 });
});

describe('a well-known stand-in', () => {
  it.each(MODES)('identifies nobody under %s, not even people of one name', async (mode) => {
    const admin = await newAdmin();
    await admin.post('/citizens', { nationalId: '11111111110', givenName: 'Ali', familyName: 'Er' });
    const list = file(
      ...['11111111110', '99999999990', '12345678950'].flatMap((number) => [
        `${number};Ali;Er;;;`,
        `${number};Ali;Su;;;`,
      ]),
    );
    expect(await importAsForecast(admin, list, mode)).toMatchObject({ created: 5, skipped: 1, flagged: 6 });
    const last = (await admin.all('/citizens?sort=createdAt')).at(-1);
    await admin.patch(`/citizens/${last.id}`, { version: 1, nationalId: NUMBER });
    expect(await importAsForecast(admin, list, mode)).toMatchObject({ skipped: 6 });
  });

  it('is never in use for the form, and links no records as an anomaly', async () => {
    const admin = await newAdmin();
    for (const givenName of ['Ali', 'Oya'])
      await admin.post('/citizens', { nationalId: '22222222220', givenName });
    expect(await admin.all('/anomalies?type=shared_national_id')).toMatchObject([
      { sharedWith: [] },
      { sharedWith: [] },
    ]);
  });
});
