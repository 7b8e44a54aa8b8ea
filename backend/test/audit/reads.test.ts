import { randomUUID } from 'node:crypto';
import { holdsPlantedValue, PLANTED, useEveryFeature } from '../support/every-feature.js';
import { type KutukProcess, type StandIn, startKutuk, startStandIn } from '../support/index.js';
import { nameOf, routesInTurn, urlOf } from '../support/routes.js';

let model: StandIn;
let kutuk: KutukProcess;

beforeAll(async () => {
  model = await startStandIn();
  kutuk = await startKutuk({ env: model.env });
});

afterAll(async () => {
  await kutuk.stop();
  await model.stop();
});

const { givenName, familyName } = PLANTED;

it('writes an audit event for every request whose reply holds a resident’s values', async () => {
  const { admin, ids, pendingId, neighbourId, ...tenant } = await useEveryFeature(kutuk, model);
  const usual: Record<string, string> = { ...ids, '/tenants': tenant.id, '/failed-jobs': randomUUID() };
  const others = { ...usual, '/citizens': neighbourId, '/imports': pendingId };
  const { version } = await admin.get(`/citizens/${usual['/citizens']}`);
  // The smallest body that a schema takes does not always lead to the planted resident.
  const bodies = {
    'PATCH /citizens/{id}': { version },
    'POST /search': { text: `soyadı ${familyName} olanlar` },
    'POST /duplicates/check': { values: { givenName, familyName, birthDate: '1985-04-03' } },
  };

  const requests: { route: string; requestId: string }[] = [];
  for (const route of await routesInTurn(kutuk)) {
    for (const url of new Set([urlOf(route, usual), urlOf(route, others)])) {
      const requestId = randomUUID();
      const body = bodies[nameOf(route)] ?? route.body;
      const response = await admin.fetch(route.method, url, body, { 'x-request-id': requestId });
      if (holdsPlantedValue(await response.text())) requests.push({ route: nameOf(route), requestId });
    }
  }

  const events = await kutuk.sql('SELECT request_id FROM audit_events WHERE tenant_id = $1', [tenant.id]);
  const audited = new Set(events.map(({ request_id }) => request_id));
  expect(requests.filter(({ requestId }) => !audited.has(requestId)).map(({ route }) => route)).toEqual([]);
  expect(requests.map(({ route }) => route)).toEqual(
    expect.arrayContaining([
      'GET /citizens/{id}/history',
      'GET /citizens/{id}/notes',
      'POST /printouts',
      'POST /reports/export',
      'DELETE /citizens/{id}',
      ...Object.keys(bodies),
    ]),
  );
});
