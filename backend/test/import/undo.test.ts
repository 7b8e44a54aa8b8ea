import { importFile, previewFile, sharedKutuk, undoImport, validNationalId } from '../support/index.js';
import { file } from './support.js';

const kutuk = sharedKutuk();
const row = (serial: number, name: string, occupation = '') =>
  `${validNationalId(serial)};${name};Er;;${occupation};`;
const values = ({ version, updatedAt, ...rest }: any) => rest;

it('goes back through imports that built on each other, to the very values and counts', async () => {
  const { admin } = await kutuk.createTenant();
  const first = await importFile(admin, file(row(1, 'Ali'), row(2, 'Nur', 'Terzi')));
  const [before, statistics] = [await admin.all('/citizens'), await admin.get('/statistics')];
  const changes = file(row(1, 'Veli', 'Kasap'), row(3, 'Oya'), row(3, 'Oya', 'Berber'));
  const second = await importFile(admin, changes, { onExisting: 'update' });

  expect((await undoImport(admin, second.id)).undoCounts).toEqual({ removed: 1, restored: 1, kept: 0 });
  expect((await admin.all('/citizens')).map(values)).toEqual(before.map(values));
  expect(await admin.get('/statistics')).toEqual(statistics);
  expect((await admin.get('/citizens?q=veli')).total).toBe(0);

  await Promise.all([undoImport(admin, first.id), undoImport(admin, first.id)]);
  expect((await admin.get(`/imports/${first.id}`)).undoCounts).toEqual({ removed: 2, restored: 0, kept: 0 });
  expect((await admin.get('/citizens')).total).toBe(0);
  expect((await admin.get('/citizens/bin')).total).toBe(0);
});

it('leaves alone, and lists, the records that somebody has worked on since', async () => {
  const { admin } = await kutuk.createTenant();
  await importFile(admin, file(row(8, 'Hale'), row(9, 'Irmak')));
  const names = ['Ali', 'Banu', 'Can', 'Deniz', 'Ece', 'Fatma', 'Gül', 'Hale', 'Irmak'];
  const list = file(...names.map((name, index) => row(index + 1, name, 'Terzi')));
  const { id } = await importFile(admin, list, { onExisting: 'update' });
  const [ali, banu, can, deniz, ece, fatma, , hale] = await admin.all('/citizens');
  await admin.patch(`/citizens/${ali.id}`, { version: 1, occupation: 'Kasap' });
  await admin.post(`/citizens/${banu.id}/notes`, { text: 'Adresi doğrulandı' });
  await admin.put(`/citizens/${can.id}/legal-hold`, { reason: 'Süren bir dava' });
  await admin.post('/merges', { keepId: deniz.id, removeId: ece.id, fields: {} });
  await admin.delete(`/citizens/${fatma.id}`);
  await admin.patch(`/citizens/${hale.id}`, { version: 2, address: 'Gül Sokak 4' });

  expect((await undoImport(admin, id)).undoCounts).toEqual({ removed: 1, restored: 1, kept: 7 });
  const kept = await admin.all(`/imports/${id}/kept`);
  expect(kept.map(({ record, reason }) => `${record.name} ${reason}`).sort()).toEqual([
    'Ali Er edited',
    'Banu Er annotated',
    'Can Er legal_hold',
    'Deniz Er merged',
    'Ece Er merged',
    'Fatma Er deleted',
    'Hale Er edited',
  ]);
  const left = (await admin.all('/citizens')).map(
    ({ givenName, occupation }) => `${givenName} ${occupation}`,
  );
  expect(left).toEqual(['Ali Kasap', 'Banu Terzi', 'Can Terzi', 'Deniz Terzi', 'Hale Terzi', 'Irmak null']);
});

it('is refused for an import that has not finished', async () => {
  const { admin } = await kutuk.createTenant();
  const { id } = await previewFile(admin, file(row(1, 'Ali')));
  expect(await admin.refusal('POST', `/imports/${id}/undo`)).toBe('409 wrong_import_status');
});
