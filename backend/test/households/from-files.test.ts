import { importAsForecast } from '../import/support.js';
import {
  importFile,
  previewFile,
  sharedKutuk,
  type TestTenant,
  undoImport,
  validNationalId,
} from '../support/index.js';
import { AID_LIST, AID_LIST_HOUSEHOLDS, households } from './support.js';

const kutuk = sharedKutuk();
let admin: TestTenant['admin'];
beforeEach(async () => ({ admin } = await kutuk.createTenant()));

const NAMES = ['Ali', 'Banu', 'Can', 'Deniz', 'Emine', 'Fatma', 'Gül'];
const file = (numbers: Record<string, string | number>) =>
  [
    'TC Kimlik No;Ad;Soyad;Hane No',
    ...Object.entries(numbers).map(
      ([name, number]) => `${validNationalId(NAMES.indexOf(name) + 1)};${name};Kaya;${number}`,
    ),
  ].join('\n');
const stored = async () => (await admin.post('/query', { columns: ['householdId', 'updatedAt'] })).rows;

it('gives the aid list its households, and keeps them through the same file and through an export', async () => {
  await importFile(admin, AID_LIST);
  expect(await households(admin, 'externalId')).toEqual(AID_LIST_HOUSEHOLDS);
  const before = await stored();
  const exported = await (await admin.fetch('POST', '/reports/export', {})).text();
  for (const again of [AID_LIST, exported])
    expect((await importFile(admin, again, { onExisting: 'update' })).counts).toMatchObject({ skipped: 200 });
  expect(await stored()).toEqual(before);

  const other = await kutuk.createTenant();
  await importFile(other.admin, exported);
  expect(await households(other.admin, 'externalId')).toEqual(AID_LIST_HOUSEHOLDS);
});

it('counts numbers within one file, and follows an updated file until it is undone', async () => {
  await importFile(admin, file({ Ali: 1, Banu: '001', Can: '1.0', Gül: '-' }));
  await importFile(admin, file({ Fatma: 1 }));
  const before = await households(admin);
  expect(before).toEqual(['Ali+Banu+Can', 'Fatma']);

  // The numbers have changed, a baby has come, and Can has left to live with Emine.
  const updated = file({ Deniz: 7, Ali: 7, Banu: 7, Can: 1, Emine: 1 });
  expect(await importAsForecast(admin, updated, 'update')).toMatchObject({
    created: 2,
    updated: 1,
    skipped: 2,
  });
  expect(await households(admin)).toEqual(['Ali+Banu+Deniz', 'Can+Emine', 'Fatma']);
  await undoImport(admin, (await admin.get('/imports')).items[0].id);
  expect(await households(admin)).toEqual(before);

  await importFile(admin, updated, { onExisting: 'fill' });
  expect(await households(admin)).toEqual(['Ali+Banu+Can+Deniz+Emine', 'Fatma']);
});

it('gives households to people with no identity number, and doubles none of them', async () => {
  const text = 'Ad;Soyad;Hane No\nAli;Kaya;1\nBanu;Kaya;1\nCan;Er;2';
  await importFile(admin, text, { mapping: { givenName: 0, familyName: 1 } });
  const choices = { mapping: { givenName: 0, familyName: 1, household: 2 }, onExisting: 'update' } as const;
  expect((await importFile(admin, text, choices)).counts).toMatchObject({ created: 0, updated: 3 });
  expect(await households(admin)).toEqual(['Ali+Banu', 'Can']);
  expect((await previewFile(admin, text)).mapping).toEqual(choices.mapping);
});
