import { randomUUID } from 'node:crypto';
import { type Client, sharedKutuk, type TestTenant } from '../support/index.js';
import { idsOf, is, makeList, namesOf } from './support.js';

const kutuk = sharedKutuk();
let tenant: TestTenant;
let admin: Client;
let colleague: Client;
const people: Record<string, { id: string }> = {};

const EVERYONE = { filter: { all: [] } };
const names = (filter: object) => namesOf(admin, filter);
const totalOf = async (filter: object) =>
  (await admin.get(`/citizens?filter=${encodeURIComponent(JSON.stringify(filter))}`)).total;

beforeAll(async () => {
  tenant = await kutuk.createTenant();
  admin = tenant.admin;
  colleague = (await tenant.addUser('editor')).client;
  const [first, second] = [randomUUID(), randomUUID()];
  for (const [givenName, birthDate, householdId, door] of [
    ['Ali', '1975-01-01', first, 10],
    ['Banu', '1970-01-01', first, 10],
    ['Can', '1960-01-01', second, 9],
    ['Derya', '1990-01-01', second, 9],
    ['Emine', '1940-01-01', null, 100],
    ['Fatma', '1945-01-01', null, 2],
  ] as const) {
    const place = { neighbourhood: 'Akdere', address: `Gül Sokak No: ${door}` };
    people[givenName] = await admin.post('/citizens', { givenName, birthDate, householdId, ...place });
  }
});

it('adds one person of each household, and none of a household that is on the list', async () => {
  const { id, path } = await makeList(admin, 'Gıda', [people.Derya]);
  const request = { ...EVERYONE, onePerHousehold: true };
  expect(await admin.post(`${path}/members`, request)).toEqual({ added: 3, alreadyOn: 1, sameHousehold: 2 });
  expect(await names(is('list', id))).toEqual(['Banu', 'Derya', 'Emine', 'Fatma']);
  expect(await admin.post(`${path}/members`, request)).toEqual({ added: 0, alreadyOn: 4, sameHousehold: 2 });
  expect(await admin.post(`${path}/members`, EVERYONE)).toEqual({ added: 2, alreadyOn: 4, sameHousehold: 0 });
});

it('gives a household one member when two clerks add at once', async () => {
  for (let round = 0; round < 5; round++) {
    const { path } = await makeList(admin, `Yarış ${round}`);
    await Promise.all([
      admin.post(`${path}/members`, { ...idsOf(people.Ali, people.Can), onePerHousehold: true }),
      colleague.post(`${path}/members`, { ...idsOf(people.Banu, people.Derya), onePerHousehold: true }),
    ]);
    expect((await admin.get(path)).members).toBe(2);
  }
});

it('filters by a list’s id or name, and says so in words', async () => {
  const { id } = await makeList(admin, 'Kömür 2025', [people.Ali, people.Emine], [people.Emine]);
  expect(await names(is('list', 'KOMUR 2025'))).toEqual(['Ali', 'Emine']);
  expect(await names({ not: is('list', id) })).toEqual(['Banu', 'Can', 'Derya', 'Fatma']);
  expect(await names(is('householdList', id))).toEqual(['Ali', 'Banu', 'Emine']);
  expect(await names({ not: is('householdList', id) })).toEqual(['Can', 'Derya', 'Fatma']);
  expect(await names(is('listDone', id))).toEqual(['Emine']);
  expect(await names(is('listLeft', id))).toEqual(['Ali']);

  const filter = { all: [{ not: is('householdList', id) }, is('list', id)] };
  expect((await admin.post('/reports', { name: 'Almayanlar', filter })).description).toBe(
    'Hanesinden kimse “Kömür 2025” listesinde değil, “Kömür 2025” listesinde',
  );
  const { own, household } = await admin.get(`/citizens/${people.Banu.id}/lists`);
  expect(own.map(({ listId }) => listId)).not.toContain(id);
  expect(household[0]).toMatchObject({ listName: 'Kömür 2025', givenName: 'Ali', doneAt: null });
});

it('ticks members off with who and when, and shows who is left in walking order', async () => {
  const { id, path } = await makeList(admin, 'Erzak', [people.Ali, people.Can, people.Emine, people.Fatma]);
  expect(await totalOf(is('listLeft', id))).toBe(4);
  expect(await colleague.post(`${path}/members/tick`, idsOf(people.Can, people.Banu))).toEqual({
    changed: 1,
  });
  expect(await admin.post(`${path}/members/tick`, idsOf(people.Can))).toEqual({ changed: 0 });
  expect(await totalOf(is('listLeft', id))).toBe(3);

  const done = await admin.all(`${path}/members?state=done`);
  const doneByName = (await colleague.get('/me')).user.name;
  expect(done).toMatchObject([{ givenName: 'Can', doneByName, doneAt: expect.any(String) }]);
  const left = await admin.all(`${path}/members?state=left&sort=walkingOrder`);
  expect(left.map(({ givenName }) => givenName)).toEqual(['Fatma', 'Ali', 'Emine']);
  expect((await admin.get(`${path}/members?q=fat`)).items).toMatchObject([
    { givenName: 'Fatma', doneAt: null },
  ]);

  await admin.post(`${path}/members/remove`, idsOf(people.Can));
  expect(await admin.get(path)).toMatchObject({ members: 3, done: 0, left: 3 });
  await admin.post(`${path}/members`, idsOf(people.Can));
  expect(await admin.all(`${path}/members?state=done`)).toEqual(done);

  const inProgress = async () => (await admin.all('/lists?state=inProgress')).map((list) => list.id);
  await admin.post(`${path}/members/tick`, EVERYONE);
  expect(await inProgress()).not.toContain(id);
  await admin.post(`${path}/members/untick`, idsOf(people.Ali));
  expect(await inProgress()).toContain(id);

  const events = await kutuk.sql(
    `SELECT type, subject_id FROM audit_events WHERE facts ->> 'listId' = $1 AND subject_id IS NOT NULL ORDER BY id`,
    [id],
  );
  expect(events.map(Object.values)).toEqual([
    ['list.members_ticked', people.Can.id],
    ['list.members_removed', people.Can.id],
    ['list.members_added', people.Can.id],
    ['list.members_unticked', people.Ali.id],
  ]);
});

it('renames, deletes and restores a list, and keeps names apart', async () => {
  const { id, path } = await makeList(admin, 'Burs', [people.Ali], [people.Ali]);
  expect(await admin.refusal('POST', '/lists', { name: ' BURS ' })).toBe('409 name_in_use');
  await admin.patch(path, { name: 'Öğrenci bursu' });
  const report = await admin.post('/reports', { name: 'Bursiyerler', filter: is('list', id) });
  expect(await totalOf(is('list', 'Öğrenci bursu'))).toBe(1);

  await admin.delete(path);
  expect(await admin.refusal('POST', `${path}/members`, EVERYONE)).toBe('404 not_found');
  expect((await admin.get(`/reports/${report.id}`)).problem).toContain('“Öğrenci bursu” listesi silinmiş');
  expect(await admin.all('/lists?state=deleted')).toMatchObject([{ id, members: 1 }]);

  const namesake = await makeList(admin, 'Öğrenci bursu');
  expect(await totalOf(is('list', 'Öğrenci bursu'))).toBe(0);
  expect(await admin.refusal('POST', `${path}/restore`, {})).toBe('409 name_in_use');
  await admin.delete(namesake.path);
  expect(await admin.post(`${path}/restore`)).toMatchObject({ members: 1, done: 1 });
  expect(await totalOf(is('list', 'Öğrenci bursu'))).toBe(1);
});

it('refuses an unknown list, and a request that selects nobody or selects twice', async () => {
  const { status, body } = await admin.request('POST', '/query', { filter: { not: is('list', 'Odun') } });
  expect([status, JSON.stringify(body)]).toEqual([400, expect.stringContaining('“Odun” diye bir liste yok')]);
  const { path } = await makeList(admin, 'Boş');
  for (const request of [{}, { ...EVERYONE, ...idsOf(people.Ali) }, { ...EVERYONE, oneEach: true }])
    expect((await admin.request('POST', `${path}/members`, request)).status).toBe(400);
  expect((await admin.get(path)).members).toBe(0);
});
