import { type Client, eventually } from '../support/index.js';

export const ayse = {
  givenName: 'Ayşe',
  familyName: 'Tandoğan',
  birthDate: '1984-03-07',
  gender: 'female',
  motherName: 'Fatma',
  fatherName: 'Hüseyin',
  province: 'Ankara',
  district: 'Çankaya',
  address: 'Gül Sokak No:7 Daire:15',
};

export const stranger = {
  givenName: 'Kemal',
  familyName: 'Durmaz',
  birthDate: '1951-10-29',
  gender: 'male',
  motherName: 'Saadet',
  fatherName: 'Rıza',
  province: 'İzmir',
  district: 'Konak',
  address: '1453. Sokak No:2',
};

export const nevzat = {
  ...stranger,
  givenName: 'Nevzat',
  familyName: 'Erim',
  birthDate: '1960-05-27',
  address: 'Kale Yolu 3',
};

/** Turns an item of the bulk preview into a pair of the request. */
export const asBulkPair = ({ keep, remove }) => ({
  keepId: keep.id,
  keepVersion: keep.version,
  removeId: remove.id,
  removeVersion: remove.version,
});

/** Adds the records in order. Each gets its place in the list as its record number. */
export async function addAll(client: Client, records: object[]) {
  const added: any[] = [];
  for (const record of records) {
    added.push(await client.post('/citizens', { externalId: String(added.length), ...record }));
  }
  return added;
}

export async function scan(client: Client) {
  const { id } = await client.post('/duplicates/scans');
  return finished(client, id);
}

export function finished(client: Client, scanId: string) {
  return eventually(async () => {
    const state = await client.get(`/duplicates/scans/${scanId}`);
    return state.status !== 'running' && state;
  });
}

/** The pairs that wait for review, each as its record numbers and verdict: `0-1 likely`. */
export async function queueOf(client: Client) {
  const pairs = await client.all('/duplicates');
  return pairs
    .map(({ a, b, verdict }) => `${[a.externalId, b.externalId].sort().join('-')} ${verdict}`)
    .sort();
}
