import { randomUUID } from 'node:crypto';
import { type Client, sharedKutuk } from '../support/index.js';

let admin: Client;

beforeAll(async () => {
  ({ admin } = await sharedKutuk().createTenant());
  await admin.post('/citizens', { givenName: 'Elif' });
});

it('takes the first and the last day of the calendar as bounds that leave nothing out', async () => {
  const { total } = await admin.get('/audit?type=citizen.created');
  expect(total).toBeGreaterThan(0);
  expect(await admin.get('/audit?type=citizen.created&from=0001-01-01&to=9999-12-31')).toMatchObject({
    total,
  });
  const filter = JSON.stringify({ field: 'createdAt', operator: 'atMost', value: '9999-12-31' });
  expect((await admin.get(`/citizens?q=Elif&filter=${filter}`)).total).toBe(1);
});

it.each(['/audit?from=0000-01-01', '/audit/export?from=0000-01-01', '/audit/export?type=a%00'])(
  'refuses %s with a problem document',
  async (path) => {
    expect(await admin.refusal('GET', path)).toBe('400 invalid_request');
  },
);

it.each([
  ['/citizens/bin', '0000-01-01T00:00:00Z'],
  ['/duplicates/dismissed', '0000-01-01T00:00:00Z'],
])('refuses a cursor of %s whose time cannot exist', async (path, time) => {
  const cursor = Buffer.from(JSON.stringify([time, randomUUID()])).toString('base64url');
  expect(await admin.refusal('GET', `${path}?cursor=${cursor}`)).toBe('400 invalid_request');
});

it('stores half an emoji in a key of extra as the replacement character', async () => {
  const { extra } = await admin.post('/citizens', {
    givenName: 'Can',
    extra: { 'a\ud83d': 'b\ud83d', '😀': 'c' },
  });
  expect(extra).toEqual({ 'a\ufffd': 'b\ufffd', '😀': 'c' });
});

it('refuses a filter with more values than one statement can hold', async () => {
  const condition = { field: 'status', operator: 'is', value: Array(200).fill('moved') };
  const filter = { any: Array(7).fill({ any: Array(50).fill(condition) }) };
  const { status, body } = await admin.request(
    'POST',
    '/reports/preview',
    { filter },
    { 'accept-language': 'en' },
  );
  expect([status, body.detail]).toEqual([400, 'The filter has too many values. Try fewer conditions.']);
});

it('can still erase a resident after a request has put a NUL into the audit trail', async () => {
  await admin.request('GET', '/audit/export?type=Ece%00');
  const { id } = await admin.post('/citizens', { givenName: 'Ece', familyName: 'Silinecek' });
  await admin.get(`/citizens/${id}/access-file`);
  await admin.post(`/citizens/${id}/erase`, { confirm: true });
  expect(await admin.refusal('GET', `/citizens/${id}`)).toBe('404 not_found');
});
