import { randomUUID } from 'node:crypto';
import { addAll, ayse } from '../duplicates/residents.js';
import { sharedKutuk } from '../support/index.js';

const kutuk = sharedKutuk();

it('logs no error or warning when the briefing routes are used without a model', async () => {
  const { admin } = await kutuk.createTenant();
  await addAll(admin, [ayse, ayse]);
  const [pair] = await admin.all('/duplicates');
  const requestId = randomUUID();
  const routes = [
    ['GET', '/briefing', 200],
    ['POST', '/briefing/refresh', 503],
    ['GET', '/explanations/anomalies', 200],
    ['POST', '/explanations/anomalies', 200],
    ['GET', '/explanations/audit', 200],
    ['POST', '/explanations/audit', 200],
    ['POST', `/duplicates/${pair.id}/advice`, 200],
  ] as const;
  for (const [method, path, status] of routes) {
    expect((await admin.request(method, path, undefined, { 'x-request-id': requestId })).status).toBe(status);
  }
  const lines = kutuk
    .logs()
    .split('\n')
    .filter((line) => line.includes(requestId));
  expect(new Set(lines.map((line) => JSON.parse(line).level))).toEqual(new Set(['info']));
});
