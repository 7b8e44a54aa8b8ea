import { bulkEdit, importFile, sharedKutuk, undoBulkEdit } from '../support/index.js';
import { AID_LIST, AID_LIST_HOUSEHOLDS, households } from './support.js';

const kutuk = sharedKutuk();
const PATH = '/households/from-addresses';

it('finds the aid list’s households from its addresses alone', async () => {
  const { admin } = await kutuk.createTenant();
  const withoutNumbers = AID_LIST.split('\n').map((line) => line.split(';').toSpliced(10, 1).join(';'));
  await importFile(admin, withoutNumbers.join('\n'));
  expect(await households(admin)).toEqual([]);
  expect(await bulkEdit(admin, {}, PATH)).toMatchObject({ status: 'done', changed: 200 });
  expect(await households(admin, 'externalId')).toEqual(AID_LIST_HOUSEHOLDS);
});

it('joins only those who surely live together, as previewed, and can be undone', async () => {
  const { admin } = await kutuk.createTenant();
  const row = (
    name: string,
    address: string,
    { place = 'Mamak;Akdere', status = '', household = '', family = 'Kaya' } = {},
  ) => [name, family, place, address, status, household].join(';');
  const many = (count: number, address: string, family = (_: number) => 'Kaya') =>
    Array.from({ length: count }, (_, at) => row(`Kişi${at}`, address, { family: family(at) }));
  const rows = [
    row('Ali', 'Gül Sk. No:1/1'),
    row('Banu', 'GUL SOKAK NO 1 D:1', { place: 'Mamak;AKDERE MAH.' }),
    row('Cemal', 'Akdere Mah. Gül Sk. No:1 Daire 1', { place: 'Mamak;', status: 'Vefat' }),
    row('Deniz', 'Gül Sk. No:1/1', { place: ';Akdere' }),
    row('Emine', 'Gül Sk. No:1/2'),
    row('Fatma', 'Gül Sk. No:3'),
    row('Gönül', 'Gül Sk. No:3', { place: 'Mamak;Cumhuriyet' }),
    row('Hasan', 'Gül Sk. No:3', { place: 'Çankaya;Cumhuriyet' }),
    row('İpek', 'Gül Sk. No:5/1', { household: '1' }),
    row('Kemal', 'Gül Sk. No:5/1'),
    row('Leyla', 'Gül Sk. No:7/1', { household: '2' }),
    row('Murat', 'Gül Sk. No:7/1', { household: '3' }),
    row('Üçüncü', 'Gül Sk. No:7/1'),
    row('Taşınan', 'Gül Sk. No:1/2', { status: 'Taşındı' }),
    row('Kimsesiz', 'Gül Sk. No:1/3', { status: 'Vefat' }),
    row('Dairesiz', 'Gül Sk. No:1'),
    ...many(2, 'Gül Sk. Huzur Apt. No:9'),
    ...many(2, ''),
    ...many(2, 'Gül Sk.'),
    ...many(13, 'Gül Sk. No:11'),
    ...many(7, 'Gül Sk. No:13', (at) => 'ABCDEFG'[at] + 'oğlu'),
    ...many(16, 'Gül Sk. No:15/1'),
  ];
  await importFile(admin, ['Ad;Soyad;İlçe;Mahalle;Adres;Durum;Hane No', ...rows].join('\n'));

  expect(await admin.get(PATH)).toEqual({
    people: 9,
    newHouseholds: 5,
    joining: 1,
    unknown: 46,
    reasons: { vagueAddress: 4, noFlat: 3, crowded: 36, severalHouseholds: 1, gone: 2 },
  });
  const edit = await bulkEdit(admin, {}, PATH);
  expect(edit).toMatchObject({ status: 'done', changed: 9 });
  expect(await households(admin)).toEqual(
    ['Ali+Banu+Cemal+Deniz', 'Emine', 'Fatma', 'Gönül', 'Hasan', 'Kemal+İpek', 'Leyla', 'Murat'].sort(),
  );
  expect(await admin.get(PATH)).toMatchObject({ people: 0, unknown: 46 });

  await undoBulkEdit(admin, edit.id);
  expect(await households(admin)).toEqual(['Leyla', 'Murat', 'İpek']);
  expect((await admin.request('POST', PATH, { filter: {} })).status).toBe(400);
});
