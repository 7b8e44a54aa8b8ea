// After each of many random steps, every size that the register gives must be the one that a plain count gives.
import { randomUUID } from 'node:crypto';
import { Random } from '../../src/demo/generator/random.js';
import { bulkEdit, type Client, sharedKutuk, undoBulkEdit } from '../support/index.js';

const kutuk = sharedKutuk();
const STEPS = Number(process.env.HOUSEHOLD_STEPS ?? 44);
const SEED = Number(process.env.HOUSEHOLD_SEED ?? 1);

/** The steps that a clerk can take. Each returns false if it finds nothing to do. */
function stepsOf(admin: Client, random: Random) {
  const homes = [null, randomUUID(), randomUUID(), randomUUID()];
  const [bin, merges, edits]: string[][] = [[], [], []];
  const edit = ({ id, version }: any, fields: object) =>
    admin.patch(`/citizens/${id}`, { version, ...fields });
  const undo = (ids: string[], send: (id: string) => Promise<unknown>) => ids.length > 0 && send(ids.pop()!);
  // The record may have been edited or erased since, and then the refusal must change nothing.
  const attempt = async (path: string) => {
    const { status } = await admin.request('POST', path, {});
    expect([200, 404, 409]).toContain(status);
    return status === 200;
  };
  const add = () =>
    admin.post('/citizens', {
      givenName: 'Kişi',
      neighbourhood: 'Akdere',
      address: `Gül Sk. No:${random.between(1, 3)}/1`,
      householdId: random.pick(homes),
    });
  const steps: Record<string, (one: any, other: any) => unknown> = {
    add,
    changeHousehold: (one) => edit(one, { householdId: random.pick(homes) }),
    join: (one, other) => admin.post(`/citizens/${one.id}/household`, { memberId: other.id }),
    changeStatus: (one) =>
      edit(one, { status: one.status === 'active' ? random.pick(['deceased', 'moved']) : 'active' }),
    delete: async (one) => bin.push(one.id) && admin.delete(`/citizens/${one.id}`),
    restore: () => undo(bin, (id) => attempt(`/citizens/${id}/restore`)),
    merge: async (one, other) =>
      merges.push((await admin.post('/merges', { keepId: one.id, removeId: other.id })).id),
    undoMerge: () => undo(merges, (id) => attempt(`/merges/${id}/undo`)),
    erase: (one) => admin.post(`/citizens/${one.id}/erase`, { confirm: true }),
    fromAddresses: async () => edits.push((await bulkEdit(admin, {}, '/households/from-addresses')).id),
    undoFromAddresses: () => undo(edits, (id) => undoBulkEdit(admin, id)),
  };
  return { add, steps };
}

async function expectTrueSizes(admin: Client, people: any[], step: string) {
  const sizeOf = ({ householdId }: any) =>
    householdId && people.filter((one) => one.householdId === householdId && one.status === 'active').length;
  const [listed, alone, grouped] = await Promise.all(
    [
      { columns: ['householdSize'], orderBy: [{ by: 'createdAt' }] },
      { filter: { field: 'householdSize', operator: 'atMost', value: 1 }, columns: ['status'] },
      { groupBy: ['householdSize'] },
    ].map((query) => admin.post('/query', query)),
  );
  const sizes = people.map(sizeOf);
  const countOf = (size: unknown) => sizes.filter((one) => one === size).length;
  expect({
    step,
    sizes: listed.rows.flat(),
    alone: alone.total,
    unknown: alone.unknownHouseholds,
    groups: new Map(grouped.rows),
  }).toEqual({
    step,
    sizes,
    alone: countOf(0) + countOf(1),
    unknown: countOf(null),
    groups: new Map(sizes.map((size) => [size, countOf(size)])),
  });
}

it('never gives a stale household size', async () => {
  const { admin } = await kutuk.createTenant();
  const random = new Random(SEED);
  const { add, steps } = stepsOf(admin, random);
  const taken = new Set<string>();
  for (let count = 0; count < 12; count++) await add();
  let people = await admin.all('/citizens?sort=createdAt');
  let waiting: string[] = [];
  for (let count = 0; count < STEPS; count++) {
    // Each round takes every step once, in a random order.
    if (waiting.length === 0) waiting = Object.keys(steps);
    const step = people.length < 4 ? 'add' : waiting.splice(random.between(0, waiting.length - 1), 1)[0]!;
    const one = random.pick(people);
    if ((await steps[step]!(one, random.pick(people.filter((other) => other !== one)))) !== false)
      taken.add(step);
    people = await admin.all('/citizens?sort=createdAt');
    await expectTrueSizes(admin, people, `${count}: ${step}`);
  }
  expect([...taken].sort()).toEqual(Object.keys(steps).sort());
});

it('keeps a household through a merge, and lets it follow the address that is kept', async () => {
  const { admin } = await kutuk.createTenant();
  const [old, current] = [randomUUID(), randomUUID()];
  for (const [kept, take, expected] of [
    [null, [], current],
    [old, [], old],
    [old, ['address'], current],
  ]) {
    const keep = await admin.post('/citizens', { givenName: 'Ali', householdId: kept });
    const remove = await admin.post('/citizens', { givenName: 'Ali', householdId: current });
    const merge = await admin.post('/merges', { keepId: keep.id, removeId: remove.id, take });
    expect((await admin.get(`/citizens/${keep.id}`)).householdId).toBe(expected);
    await admin.post(`/merges/${merge.id}/undo`, {});
    expect((await admin.get(`/citizens/${keep.id}`)).householdId).toBe(kept);
  }
});
