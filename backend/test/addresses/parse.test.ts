import { sharedKutuk } from '../support/index.js';

const kutuk = sharedKutuk();

it('splits an address for a viewer, within the district that is given', async () => {
  const { client } = await (await kutuk.createTenant()).addUser('viewer');
  const body = { text: 'TUZLUCAYIR MH.302 SK.NO:4', province: null, district: 'mamak' };
  expect(await client.request('POST', '/addresses/parse', body)).toMatchObject({
    status: 200,
    body: {
      province: 'Ankara',
      district: 'Mamak',
      neighbourhood: 'Tuzluçayır',
      street: '302. Sokak',
      door: '4',
      flat: null,
    },
  });
});

it('gives nulls for an empty text, and refuses one that is missing or too long', async () => {
  const { admin } = await kutuk.createTenant();
  expect(Object.values(await admin.post('/addresses/parse', { text: '' }))).toEqual(Array(6).fill(null));
  for (const body of [{}, { text: 5 }, { text: 'a'.repeat(10_001) }])
    expect(await admin.refusal('POST', '/addresses/parse', body)).toMatch(/^400 /);
});
