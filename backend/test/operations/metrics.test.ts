import { once } from 'node:events';
import { get } from 'node:http';
import { sharedKutuk } from '../support/index.js';

const kutuk = sharedKutuk();
const scrape = async () => (await fetch(`${kutuk.url}/metrics`)).text();

it('counts requests by route pattern, and names nobody', async () => {
  const { id, admin } = await kutuk.createTenant();
  const citizen = await admin.post('/citizens', { givenName: 'Olcumsuz' });
  await admin.get(`/citizens/${citizen.id}`);
  await admin.request('GET', '/olcumsuz?q=olcumsuz');
  await fetch(`${kutuk.url}/olcumsuz.js`);

  const metrics = await scrape();
  expect(metrics).toContain('_count{method="GET",route="/api/v1/citizens/:id",status="200"}');
  expect(metrics).toMatch(/^kutuk_database_pool_connections{pool="app",state="idle"} \d/m);
  expect(metrics).toMatch(/^kutuk_dependency_up{dependency="postgres"} 1/m);
  expect(metrics).not.toMatch(new RegExp(`olcumsuz|${id}|${citizen.id}`, 'i'));
});

it.each([{ 'x-forwarded-for': '127.0.0.1' }, { forwarded: 'for=127.0.0.1' }, { host: 'kutuk.example.org' }])(
  'refuses a request that came through a proxy: %j',
  async (headers) => {
    const [response] = await once(get(`${kutuk.url}/metrics`, { headers }), 'response');
    expect(response.resume().statusCode).toBe(403);
  },
);
