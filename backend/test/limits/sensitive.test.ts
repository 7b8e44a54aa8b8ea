import { sharedKutuk } from '../support/index.js';
import { is } from './support.js';

const kutuk = sharedKutuk();
const extra = { Hastalık: 'Zatürre', Açıklama: 'diyabet', Kapı: 'Mavi' };

async function setUp() {
  const { admin, addUser } = await kutuk.createTenant();
  const field = await admin.post('/fields', { label: 'Tanı', type: 'text', sensitive: true });
  const person = await admin.post('/citizens', { givenName: 'Sevim', custom: { own_tani: 'Astım' }, extra });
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
  expect(await marks(() => admin.post('/query', { columns: ['givenName'] }))).toBe(0);
  expect(await marks(() => editor.get(`/citizens/${person.id}`))).toBe(0);
});
