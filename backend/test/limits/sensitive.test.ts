import { addAll, ayse } from '../duplicates/residents.js';
import {
  eventually,
  importFile,
  previewFile,
  sharedKutuk,
  validNationalId,
  waitForImport,
} from '../support/index.js';
import { is } from './support.js';

const kutuk = sharedKutuk();
const NUMBER = validNationalId(42);
const extra = { Hastalık: 'Zatürre', Açıklama: 'diyabet', Kapı: 'Mavi' };

async function setUp() {
  const { admin, addUser } = await kutuk.createTenant();
  const field = await admin.post('/fields', { label: 'Tanı', type: 'text', sensitive: true });
  const person = await admin.post('/citizens', {
    givenName: 'Sevim',
    nationalId: NUMBER,
    custom: { own_tani: 'Astım' },
    extra,
  });
  const user = await addUser('editor', { seesSensitive: false });
  return { admin, field, person, user, editor: user.client };
}

it('refuses every use of a withheld field, and a saved report says why', async () => {
  const { admin, editor, person, user } = await setUp();
  const filter = is('own_tani', 'Astım');
  const queries = [
    { filter },
    { columns: ['own_tani'] },
    { groupBy: ['own_tani'] },
    { orderBy: [{ by: 'own_tani' }] },
    { measures: [{ fn: 'distinct', field: 'own_tani' }] },
    { measures: [{ fn: 'share', filter }] },
  ];
  for (const query of queries) {
    await admin.post('/query', query);
    const { status, body } = await editor.request('POST', '/query', query);
    expect([status, body.errors[0].message]).toEqual([400, expect.stringContaining('“Tanı” hassas')]);
  }
  const report = await admin.post('/reports', { name: 'Hastalar', filter });
  expect((await editor.get(`/reports/${report.id}`)).problem).toContain('“Tanı” hassas');
  expect((await editor.request('POST', `/reports/${report.id}/export`, { format: 'csv' })).status).toBe(400);
  const overwrite = { name: 'Herkes', version: report.version };
  expect(await editor.refusal('PUT', `/reports/${report.id}`, overwrite)).toBe('403 limited');
  expect(await editor.refusal('DELETE', `/reports/${report.id}`)).toBe('403 limited');
  for (const patch of [{ custom: { own_tani: 'Astım' } }, { extra: { Hastalık: 'Zatürre' } }])
    expect((await editor.request('PATCH', `/citizens/${person.id}`, { version: 1, ...patch })).status).toBe(
      400,
    );

  await admin.patch(`/users/${user.id}`, { seesSensitive: true });
  expect((await editor.post('/query', { filter })).total).toBe(1);
});

it('keeps what the editor cannot see through an edit, a merge and a new field', async () => {
  const { admin, editor, person } = await setUp();
  const seen = await editor.get(`/citizens/${person.id}`);
  expect([seen.custom, seen.extra]).toEqual([{}, { Kapı: 'Mavi' }]);
  const { key } = await editor.post('/fields', { label: 'Kat', type: 'text' });
  await editor.patch(`/citizens/${person.id}`, { version: 1, custom: { [key]: '2' }, extra: {} });
  const kept = await editor.post('/citizens', { givenName: 'Sevim' });
  await editor.post('/merges', { keepId: kept.id, removeId: person.id, fields: { extra: { Zil: 'Yok' } } });
  const { custom, extra: cells } = await admin.get(`/citizens/${kept.id}`);
  expect(custom).toEqual({ own_tani: 'Astım', [key]: '2' });
  expect(cells).toEqual({ Hastalık: 'Zatürre', Açıklama: 'diyabet', Zil: 'Yok' });
});

it('keeps a converted column out of the history, even after a column of that name returns', async () => {
  const { admin, editor } = await setUp();
  const { id } = await admin.post('/citizens', { givenName: 'Orhan', extra: { Takip: 'Gizli' } });
  const field = { label: 'İzlem', type: 'text', sensitive: true, fromExtra: 'Takip' };
  const { bulkEditId } = await admin.post('/fields', field);
  await eventually(async () => (await admin.get(`/bulk-edits/${bulkEditId}`)).status === 'done');
  await editor.patch(`/citizens/${id}`, { version: 2, extra: { Takip: 'Açık' } });
  const history = JSON.stringify(await editor.get(`/citizens/${id}/history`));
  expect([history.includes('Gizli'), history.includes('Açık')]).toEqual([false, true]);
});

it('lets an import neither guess nor overwrite a withheld cell', async () => {
  const { admin, editor, person } = await setUp();
  const file = (note: string, door: string) =>
    `TC Kimlik No;Ad;Hastalık;Açıklama;Kapı\n${NUMBER};Sevim;Zatürre;${note};${door}`;
  const keeping = async (client, text: string, extraColumns: number[]) => {
    const { id } = await previewFile(client, text);
    await client.put(`/imports/${id}/options`, { mapping: { nationalId: 0, givenName: 1 }, extraColumns });
    return waitForImport(client, id, 'ready');
  };
  const refused = await keeping(editor, file('yok', 'Mavi'), [2]);
  expect(refused.error).toMatchObject({ code: 'invalid_option' });
  const guessing = await keeping(editor, file('kanser', 'Mavi'), [3, 4]);
  expect(guessing.forecast.update).toMatchObject({ updated: 0, skipped: 1 });

  // The admin's choice of columns is remembered, and the editor gets it without the withheld one.
  const { id } = await keeping(admin, file('yok', 'Mavi'), [2, 3, 4]);
  await admin.post(`/imports/${id}/commit`, { onExisting: 'skip' });
  await waitForImport(admin, id);
  await importFile(editor, file('yok', 'Sarı').replace('Zatürre', 'Grip'), { onExisting: 'update' });
  expect((await admin.get(`/citizens/${person.id}`)).extra).toEqual({ ...extra, Kapı: 'Sarı' });
});

it('leaves a pair that differs in a withheld field out of a bulk merge, and does not name the field', async () => {
  const { admin, editor } = await setUp();
  const [, second] = await addAll(
    admin,
    ['Astım', 'Grip'].map((value) => ({ ...ayse, custom: { own_tani: value } })),
  );
  const [pair] = await editor.all('/duplicates');
  const review = await editor.get(`/duplicates/${pair.id}`);
  expect(review.suggestion.confidence).toBe('medium');
  expect(JSON.stringify(review)).not.toContain('own_tani');
  expect((await editor.get('/merges/bulk/preview')).items).toEqual([]);
  await admin.patch(`/citizens/${second.id}`, { version: 1, custom: { own_tani: 'Astım' } });
  expect((await editor.get('/merges/bulk/preview')).items).toHaveLength(1);
});

it('marks the reading of sensitive values in the audit trail, and no other reading', async () => {
  const { admin, editor, person } = await setUp();
  const marks = async (read: () => Promise<unknown>) => {
    const count = async () => (await admin.get('/audit?type=citizens.sensitive_read')).total;
    const before = await count();
    await read();
    return (await count()) - before;
  };
  expect(await marks(() => admin.get(`/citizens/${person.id}`))).toBe(1);
  expect(await marks(() => admin.get(`/citizens/${person.id}/history`))).toBe(1);
  expect(await marks(() => admin.post('/query', { groupBy: ['own_tani'] }))).toBe(1);
  expect(await marks(() => admin.post('/reports/export', { format: 'csv' }))).toBe(1);
  const filter = is('own_tani', 'Astım');
  const list = await admin.post('/lists', { name: 'Ziyaret' });
  expect(await marks(() => admin.post('/bulk-edits/preview', { filter }))).toBe(1);
  expect(await marks(() => admin.post(`/lists/${list.id}/members`, { filter }))).toBe(1);
  expect(await marks(() => admin.post('/bulk-edits/preview', { filter: is('givenName', 'Sevim') }))).toBe(0);
  expect(await marks(() => admin.post('/query', { columns: ['givenName'] }))).toBe(0);
  expect(await marks(() => editor.get(`/citizens/${person.id}`))).toBe(0);
});
