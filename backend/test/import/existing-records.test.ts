import {
  generatedCsv,
  importFile,
  previewFile,
  sharedKutuk,
  validNationalId,
  waitForImport,
} from '../support/index.js';
import { file, importAsForecast, register } from './support.js';

const kutuk = sharedKutuk();
const [ALI, NUR, OYA] = [1, 2, 3].map(validNationalId);

describe('a row whose number is known', () => {
  const before = file(`${ALI};Ali;Er;01.02.1980;;Taşındı`, `${NUR};Nur;Ak;03.04.1990;Terzi;`);
  const after = file(`${ALI};;Erdem;;Berber;`, `${NUR};Nur;Ak;03.04.1990;;`, `${OYA};Oya;Su;;;`);
  const [ali, nur, oya] = ['Ali;Er;1980-02-01;;moved', 'Nur;Ak;1990-04-03;Terzi;active', 'Oya;Su;;;active'];

  it.each([
    ['skip', { created: 1, updated: 0, skipped: 2 }, [ali, nur, oya]],
    ['update', { created: 1, updated: 1, skipped: 1 }, ['Ali;Erdem;1980-02-01;Berber;moved', nur, oya]],
    ['fill', { created: 1, updated: 1, skipped: 1 }, ['Ali;Er;1980-02-01;Berber;moved', nur, oya]],
    [
      'add',
      { created: 3, updated: 0, skipped: 0 },
      [ali, nur, ';Erdem;;Berber;active', 'Nur;Ak;1990-04-03;;active', oya],
    ],
  ] as const)('under %s', async (onExisting, counts, records) => {
    const { admin } = await kutuk.createTenant();
    await importFile(admin, before);
    expect(await importAsForecast(admin, after, onExisting)).toMatchObject({ rows: 3, ...counts });
    expect(await register(admin)).toEqual(records);
  });

  it('is found by its new name and the one that it kept, and its history names the import', async () => {
    const { admin } = await kutuk.createTenant();
    const first = await importFile(admin, before);
    const second = await importFile(admin, after, { onExisting: 'update' });
    const { items } = await admin.get('/citizens?q=erdem ali');
    expect(items).toMatchObject([{ version: 2, source: { importId: first.id, line: 2 } }]);
    const history = await admin.get(`/citizens/${items[0].id}/history`);
    expect(history.items.map((entry: any) => entry.changeId)).toEqual([second.id, first.id]);
  });

  it('keeps an unreadable cell until a later file gives its field a value', async () => {
    const { admin } = await kutuk.createTenant();
    const unreadable = async () => (await admin.get('/citizens')).items[0].unreadable;
    await importFile(admin, file(`${ALI};Ali;Er;;;`));
    await importFile(admin, file(`${ALI};Ali;Er;31.02.1980;;`), { onExisting: 'fill' });
    expect(await unreadable()).toEqual({ birthDate: '31.02.1980' });
    await importFile(admin, file(`${ALI};Ali;Er;28.02.1980;;`), { onExisting: 'fill' });
    expect(await unreadable()).toEqual({});
    const again = await importAsForecast(admin, file(`${ALI};Ali;Er;31.02.1980;;`), 'update');
    expect(again).toMatchObject({ skipped: 1, flagged: 1 });
  });
});

describe('a number that one file repeats', () => {
  const repeated = file(
    `${ALI};Ali;Er;;;`,
    `${ALI};Ali;Erdem;;Berber;`,
    `${ALI};Ali;Erden;01.02.1980;Kasap;`,
  );

  it.each([
    ['update', 'Ali;Erden;1980-02-01;Kasap;active'],
    ['fill', 'Ali;Er;1980-02-01;Berber;active'],
  ] as const)(
    'makes one record under %s, which the same file then leaves as it is',
    async (onExisting, record) => {
      const { admin } = await kutuk.createTenant();
      expect(await importAsForecast(admin, repeated, onExisting)).toMatchObject({ created: 1, updated: 2 });
      expect(await importAsForecast(admin, repeated, onExisting)).toMatchObject({ skipped: 3 });
      expect(await register(admin)).toEqual([record]);
    },
  );
});

describe('a row without a valid number', () => {
  const rows = [
    ';Ali;Er;;;',
    '12345678901;Ali;Er;;;',
    '1,23457E+10;Ali;Er;;;',
    '9,87654E+10;Ali;Er;;;',
    ';Ali;Er;31.02.1990;;',
  ];

  it('is the same as another only in every cell', async () => {
    const { admin } = await kutuk.createTenant();
    expect(await importAsForecast(admin, file(...rows, ...rows))).toMatchObject({ created: 5, skipped: 5 });
    const more = file(...rows, '12345678901;Nur;Ak;;;');
    expect(await importAsForecast(admin, more, 'update')).toMatchObject({ created: 1, skipped: 5 });
  });

  it('equals a record from the form, and one that was corrected since, but none in the bin', async () => {
    const { admin } = await kutuk.createTenant();
    const list = file(';Can;Öz;31.02.1990;;', ';Ece;Tan;;;');
    await importFile(admin, list);
    const [can, ece] = await admin.all('/citizens');
    await admin.patch(`/citizens/${can.id}`, { version: 1, birthDate: '1990-02-28' });
    await admin.delete(`/citizens/${ece.id}`);
    await admin.post('/citizens', { givenName: 'Efe', familyName: 'Ay', occupation: 'Terzi' });
    expect(await importAsForecast(admin, `${list}\n;Efe;Ay;;Terzi;`)).toMatchObject({
      created: 1,
      skipped: 2,
    });
  });
});

it('takes a row whose number is masked for the record that it otherwise equals', async () => {
  const { admin } = await kutuk.createTenant();
  await importFile(admin, file(`${ALI};Ali;Er;31.02.1980;Terzi;`, `${NUR};Nur;Ak;;;`));
  const masked = file('*********90;Ali;Er;;Terzi;Aktif', '*********14;Nur;Ak;;Berber;Aktif');
  expect(await importAsForecast(admin, masked)).toMatchObject({ created: 1, skipped: 1 });
});

it.each([false, true])(
  'knows its own export without the extra columns, revealed: %s',
  async (revealNationalIds) => {
    const { admin } = await kutuk.createTenant();
    const list = `TC;Ad;Soyad;Doğum Tarihi;Parsel;Blok\n${ALI};Ali;Er;31.02.1980;7;A\n;Nur;Ak;;8;B\n;Oya;Su;;;`;
    const withExtras = async (text: string, extraColumns: number[]) => {
      const { id } = await previewFile(admin, text);
      await admin.put(`/imports/${id}/options`, { extraColumns });
      await waitForImport(admin, id, 'ready');
      await admin.post(`/imports/${id}/commit`);
      return (await waitForImport(admin, id)).counts;
    };
    await withExtras(list, [4, 5]);
    const exported = await admin.post('/reports/export', { revealNationalIds, purpose: 'Yıllık yedek' });
    expect(exported).toContain(';Blok;Parsel');
    expect(await importAsForecast(admin, exported)).toMatchObject({ created: 0, skipped: 3 });
    expect(await withExtras(list, [4])).toMatchObject({ created: 0, skipped: 3 });
    expect(await withExtras(list.replace(';8;', ';9;'), [4])).toMatchObject({ created: 1, skipped: 2 });
  },
);

it('looks its rows up in a register that is much larger than the file', async () => {
  const { admin } = await kutuk.createTenant();
  const others = Array.from({ length: 20 }, (_, n) => `${validNationalId(10 + n)};Can;Öz;;;`);
  await importFile(admin, file(`${ALI};Ali;Er;;;`, ...others));
  const list = file(`${ALI};Ali;Er;;Berber;`, `${NUR};Nur;Ak;;;`, `${NUR};Nur;Ak;;Terzi;`, others[0]);
  expect(await importAsForecast(admin, list, 'update')).toMatchObject({ created: 1, updated: 2, skipped: 1 });
  expect(await register(admin)).toEqual(
    expect.arrayContaining(['Ali;Er;;Berber;active', 'Nur;Ak;;Terzi;active']),
  );
});

it('doubles nobody when two files of two batches come at once', async () => {
  const { admin } = await kutuk.createTenant();
  const list = generatedCsv({ count: 11_000 });
  const both = await Promise.all([importFile(admin, list), importFile(admin, list)]);
  const { total } = await admin.get('/citizens');
  expect(total).toBeGreaterThan(10_000);
  expect(both.map(({ counts }) => counts.created).sort()).toEqual([0, total]);
});
