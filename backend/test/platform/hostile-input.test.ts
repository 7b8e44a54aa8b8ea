import fc from 'fast-check';
import { shapesOf } from '../../tools/api-compatibility/shapes.js';
import { createFixtures } from '../release/requests/fixtures.js';
import { NOBODY, SAMPLES } from '../release/requests/samples.js';
import { send, startInstallation } from '../release/requests/send.js';
import type { Case } from '../release/requests/table.js';
import { Client } from '../support/index.js';
import { CONDITION_VALUES, cursor, hostile } from './hostile-values.js';

/** The number of values that each parameter and field is given. Raise it to search further. */
const ROUNDS = Number(process.env.HOSTILE_ROUNDS ?? 2);

let installation: Awaited<ReturnType<typeof startInstallation>>;
let document: any;
let seed = 0;

beforeAll(async () => {
  installation = await startInstallation();
  document = await (await fetch(`${installation.kutuk.url}/api/openapi.json`)).json();
});

afterAll(() => installation.stop());

/** At most `count` different values. */
function draw(values: fc.Arbitrary<unknown>, count = ROUNDS): unknown[] {
  const drawn = fc.sample(values, { seed: ++seed, numRuns: 10 * count, unbiased: true });
  return [...new Map(drawn.map((value) => [JSON.stringify(value), value])).values()].slice(0, count);
}

/** The cases that the server fails on. It may say that the municipality has turned the model off. */
async function faultsOf(cases: Case[] | ((admin: Client) => Promise<Case[]>)) {
  const fixtures = await createFixtures(installation);
  const admin = new Client(installation.kutuk.url, (await fixtures.get('admin')).token);
  for (const birthDate of ['0001-01-01', '9999-12-31'])
    await admin.post('/citizens', { givenName: '😀', birthDate });
  const faults: string[] = [];
  for (const one of Array.isArray(cases) ? cases : await cases(admin)) {
    const answer = await send(installation.kutuk.url, fixtures, one);
    if (answer.startsWith('5') && answer !== '503 mode_off')
      faults.push(`${answer}: ${JSON.stringify(one).slice(0, 300)}`);
  }
  return faults;
}

/** A good request with one part at a time made hostile, so that the rest does not get it refused. */
function casesOf(route: string, { operationId, parameters = [], requestBody }: any): Case[] {
  const { id, isSlow, ...sample } = SAMPLES[operationId] ?? {};
  const fixture = id ?? (route.includes('/citizens/{id}') ? 'newCitizen' : undefined);
  const request = route
    .replace('{id}', fixture && !isSlow ? `{{${fixture}.id}}` : NOBODY)
    .replace(/\/\{\w+\}/g, `/${NOBODY}`);
  const valuesOf = (name: string, schema: object) =>
    draw(name === 'cursor' ? cursor : hostile(document, schema));

  const cases = parameters
    .filter((parameter) => parameter.in === 'query')
    .flatMap(({ name, schema }) =>
      valuesOf(name, schema).map((value) => ({ query: { ...sample.query, [name]: value } })),
    );
  const schema = requestBody?.content['application/json']?.schema;
  for (const { properties = {} } of schema ? shapesOf(document, schema) : []) {
    const body = sample.body ?? draw(hostile(document, schema), 1)[0];
    for (const [name, property] of Object.entries<object>(properties))
      cases.push(
        ...valuesOf(name, property).map((value) => ({ body: { ...(body as object), [name]: value } })),
      );
  }
  // A plain read shows whether the hostile values that were stored can be given back.
  if (route.startsWith('GET')) cases.push({});
  return cases.map((change) => ({ request, ...sample, ...change }));
}

it('answers hostile values on every route without a server error', async () => {
  const cases = Object.entries<any>(document.paths).flatMap(([path, operations]) =>
    Object.entries(operations).flatMap(([method, operation]) =>
      casesOf(`${method.toUpperCase()} ${path.replace('/api/v1', '')}`, operation),
    ),
  );
  expect(cases.length).toBeGreaterThan(500);
  // A bulk edit may move the fixtures of other routes to the bin, so it gets a municipality of its own.
  const isBulk = ({ request }: Case) => request.includes(' /bulk-edits');
  expect(await faultsOf(cases.filter((one) => !isBulk(one)))).toEqual([]);
  expect(await faultsOf(cases.filter(isBulk))).toEqual([]);
}, 600_000);

const withFilter = (request: string, filter: string, rest = '') => ({
  request,
  raw: `{${rest}"filter":${filter}}`,
});

/** Adds an own field of each type, and returns a condition for every field and each of its operators. */
async function conditionsOfEveryField(admin: Client) {
  for (const type of ['text', 'number', 'date', 'boolean', 'choice', 'choices'])
    await admin.post('/fields', {
      label: type,
      type,
      choices: type.startsWith('choice') ? ['a'] : undefined,
    });
  const values = fc.constantFrom<unknown>(...CONDITION_VALUES);
  return (await admin.all('/fields')).flatMap(({ key, operators }) =>
    operators.flatMap((operator) => draw(values).map((value) => ({ field: key, operator, value }))),
  );
}

it('filters by every field and operator without a server error', async () => {
  const faults = await faultsOf(async (admin) => {
    const conditions = await conditionsOfEveryField(admin);
    expect(conditions).toContainEqual(expect.objectContaining({ field: 'own_number', operator: 'over' }));
    return conditions.map((one) => withFilter('POST /reports/preview', JSON.stringify(one)));
  });
  expect(faults).toEqual([]);
}, 600_000);

it('answers very deep and very wide filters without a server error', async () => {
  const leaf = '{"field":"name","operator":"is","value":"a b"}';
  const many = (filter: string, count: number) => `{"any":[${Array(count).fill(filter)}]}`;
  const deep = [100, 400, 800, 1500, 5000].flatMap((depth) => [
    '{"not":'.repeat(depth) + leaf + '}'.repeat(depth),
    '{"all":['.repeat(depth) + leaf + ']}'.repeat(depth),
  ]);
  const wide = many(
    many(JSON.stringify({ field: 'status', operator: 'is', value: Array(200).fill('moved') }), 50),
    7,
  );
  const cases = [...deep, wide].flatMap((filter) => [
    withFilter('POST /reports/preview', filter),
    withFilter('POST /reports', filter, '"name":"Derin",'),
  ]);
  expect(await faultsOf([...cases, { request: 'GET /reports' }, { request: 'GET /audit' }])).toEqual([]);
});
