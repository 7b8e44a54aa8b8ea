import { type Client, eventually, importFile, sharedKutuk, undoImport } from '../support/index.js';
import { idsOf, is, makeList, namesOf } from './support.js';

const kutuk = sharedKutuk();
let admin: Client;

beforeAll(async () => {
  ({ admin } = await kutuk.createTenant());
});

const add = (givenName: string, familyName = 'Kaya') => admin.post('/citizens', { givenName, familyName });
const merge = (kept: { id: string }, removed: { id: string }) =>
  admin.post('/merges', { keepId: kept.id, removeId: removed.id, fields: {} });

/** A resident's lists, with a mark on those where they are ticked off. */
async function listsOf({ id }: { id: string }) {
  const { own } = await admin.get(`/citizens/${id}/lists`);
  return own.map(({ listName, doneAt }) => listName + (doneAt ? '✓' : '')).sort();
}

it('carries memberships through two merges, and hands them back', async () => {
  const [kept, removed, third] = [await add('Ali'), await add('Aly'), await add('Alii')];
  await makeList(admin, 'A', [kept]);
  const moved = await makeList(admin, 'B', [removed]);
  const swapped = await makeList(admin, 'C', [kept, removed, third], [removed]);
  await makeList(admin, 'D', [kept, removed], [kept]);
  const left = await makeList(admin, 'E', [kept, removed]);
  await admin.post(`${left.path}/members/remove`, idsOf(kept));

  const first = await merge(kept, removed);
  expect(await listsOf(kept)).toEqual(['A', 'B', 'C✓', 'D✓', 'E']);
  await admin.post(`${moved.path}/members/tick`, idsOf(kept));
  const second = await merge(third, kept);
  expect(await listsOf(third)).toEqual(['A', 'B✓', 'C✓', 'D✓', 'E']);
  expect(await admin.get(swapped.path)).toMatchObject({ members: 1, done: 1 });

  await admin.post(`/merges/${second.id}/undo`);
  await admin.post(`/merges/${first.id}/undo`);
  expect(await listsOf(kept)).toEqual(['A', 'C', 'D✓']);
  expect(await listsOf(removed)).toEqual(['B✓', 'C✓', 'D', 'E']);
  expect(await listsOf(third)).toEqual(['C']);
});

it('hides a member who is in the bin, and brings them back with their tick', async () => {
  const person = await add('Banu');
  const { path } = await makeList(admin, 'Çöp', [person], [person]);
  await admin.delete(`/citizens/${person.id}`);
  expect(await admin.get(path)).toMatchObject({ members: 0, done: 0 });
  await admin.post(`/citizens/${person.id}/restore`);
  expect(await admin.get(path)).toMatchObject({ members: 1, done: 1 });
});

it('keeps an imported record that is on a list when the import is undone', async () => {
  const imported = await importFile(admin, 'Ad;Soyad\nCan;Er\nDerya;Er');
  const { path } = await makeList(admin, 'Aktarılan');
  await admin.post(`${path}/members`, { filter: is('familyName', 'Er') });
  await admin.post(`${path}/members/remove`, { filter: is('givenName', 'Derya') });
  await undoImport(admin, imported.id);
  expect(await namesOf(admin, is('familyName', 'Er'))).toEqual(['Can']);
});

it('puts memberships in the access file, and erases them with the name in a list’s title', async () => {
  const [person, other] = [await add('Zümrüt', 'Akbulutlu'), await add('Emine')];
  const { id, path } = await makeList(admin, 'Zümrüt Akbulutlu taziyesi', [person, other], [person]);
  const { sections } = await admin.get(`/citizens/${person.id}/access-file?format=json`);
  expect(sections.find(({ name }) => name === 'lists').rows).toMatchObject([
    { Liste: 'Zümrüt Akbulutlu taziyesi', 'Tamamlandığı tarih': expect.stringMatching(/^\d{4}-/) },
  ]);

  await admin.post(`/citizens/${person.id}/erase`, { confirm: true });
  expect((await admin.get(path)).name).toBe('█████ █████ taziyesi');
  expect(await kutuk.sql('SELECT citizen_id FROM list_members WHERE list_id = $1', [id])).toEqual([
    { citizen_id: other.id },
  ]);
});

it('disposes of deleted lists and removed members after the bin’s period, unless a legal hold protects them', async () => {
  const [person, held] = [await add('Fatma'), await add('Gül')];
  await admin.put(`/citizens/${held.id}/legal-hold`, { reason: 'Dava' });
  const lists = [await makeList(admin, 'Eski', [person]), await makeList(admin, 'Davalı', [held])];
  for (const { path } of lists) await admin.delete(path);
  const current = await makeList(admin, 'Güncel', [person, held]);
  await admin.post(`${current.path}/members/remove`, idsOf(person, held));
  const ids = [...lists, current].map(({ id }) => id);
  await kutuk.sql(`UPDATE lists SET deleted_at = deleted_at - interval '31 days' WHERE id = ANY($1)`, [ids]);
  await kutuk.sql(
    `UPDATE list_members SET removed_at = removed_at - interval '31 days' WHERE list_id = ANY($1)`,
    [ids],
  );

  await admin.put('/privacy/retention', { ...(await admin.get('/privacy/retention')), bin: 30 });
  await eventually(async () => (await admin.all('/privacy/disposals')).some(({ cause }) => cause === 'bin'));
  expect(await admin.all('/lists?state=deleted')).toMatchObject([{ name: 'Davalı' }]);
  expect(await kutuk.sql('SELECT citizen_id FROM list_members WHERE list_id = $1', [current.id])).toEqual([
    { citizen_id: held.id },
  ]);
});
