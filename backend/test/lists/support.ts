import type { Client } from '../support/index.js';

export const is = (field: string, value: unknown) => ({ field, operator: 'is', value });

/** The given names of those who pass the filter, in order. */
export async function namesOf(client: Client, filter: object) {
  const { rows } = await client.post('/query', {
    filter,
    columns: ['givenName'],
    orderBy: [{ by: 'givenName' }],
  });
  return rows.flat();
}

/** Makes a list of these people, and ticks some of them off. Returns its path and id. */
export async function makeList(
  client: Client,
  name: string,
  members: { id: string }[] = [],
  done: { id: string }[] = [],
) {
  const { id } = await client.post('/lists', { name });
  const path = `/lists/${id}`;
  if (members.length > 0) await client.post(`${path}/members`, idsOf(...members));
  if (done.length > 0) await client.post(`${path}/members/tick`, idsOf(...done));
  return { id, path };
}

export const idsOf = (...people: { id: string }[]) => ({ ids: people.map(({ id }) => id) });
