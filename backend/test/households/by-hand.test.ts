import { randomUUID } from 'node:crypto';
import { sharedKutuk, type TestTenant } from '../support/index.js';

const kutuk = sharedKutuk();
let admin: TestTenant['admin'];
beforeAll(async () => ({ admin } = await kutuk.createTenant()));

const add = (givenName: string, fields: object = {}) => admin.post('/citizens', { givenName, ...fields });
const read = ({ id }: { id: string }) => admin.get(`/citizens/${id}`);
const members = async ({ id }: { id: string }, field = 'givenName') =>
  (await admin.all(`/citizens/${id}/household`)).map((member) => member[field]);

it('adds and removes members, and keeps that in the history and the access file', async () => {
  const [child, mother] = [
    await add('Can', { birthDate: '2015-01-01' }),
    await add('Banu', { birthDate: '1985-01-01' }),
  ];
  expect(await members(child)).toEqual(['Can']);
  const path = `/citizens/${child.id}/household`;
  expect((await admin.request('POST', path, { memberId: randomUUID() })).status).toBe(400);
  expect((await read(child)).householdId).toBeNull();

  const { householdId } = await admin.post(path, { memberId: mother.id });
  await add('Ali', { householdId, birthDate: '1950-01-01', status: 'deceased' });
  expect(await members(mother)).toEqual(['Banu', 'Can', 'Ali']);
  expect((await admin.get(`/citizens/${child.id}/history`)).items[0].changes).toEqual([
    { field: 'householdId', before: null, after: householdId },
  ]);
  const accessFile = await admin.fetch('GET', `/citizens/${child.id}/access-file`);
  expect(await accessFile.text()).toContain(householdId);

  await admin.patch(`/citizens/${mother.id}`, { ...(await read(mother)), householdId: null });
  expect(await members(child)).toEqual(['Can', 'Ali']);
  expect((await admin.post(`/citizens/${mother.id}/household`, {})).householdId).not.toBe(householdId);
});

it('applies a new address or a move to the active members, or to nobody if the edit is refused', async () => {
  const home = { householdId: randomUUID(), address: 'Gül Sk. 1', postalCode: '06100' };
  const person = await add('Ali', home);
  await add('Banu', { ...home, postalCode: null });
  await add('Cemal', { ...home, status: 'deceased' });
  const path = `/citizens/${person.id}/household`;

  expect((await admin.request('PATCH', path, { version: 9, address: 'Lale Sk. 2' })).status).toBe(409);
  await admin.patch(path, { version: 1, address: 'Lale Sk. 2', occupation: 'Usta' });
  expect(await members(person, 'address')).toEqual(['Lale Sk. 2', 'Lale Sk. 2', 'Gül Sk. 1']);
  expect(await members(person, 'postalCode')).toEqual(['06100', '06100', '06100']);
  expect(await members(person, 'occupation')).toEqual(['Usta', null, null]);

  await admin.patch(path, { version: 2, status: 'moved' });
  expect(await members(person, 'status')).toEqual(['moved', 'moved', 'deceased']);
});
