import { randomUUID } from 'node:crypto';
import { PLANTED, useEveryFeature } from '../support/every-feature.js';
import { type Client, type KutukProcess, type StandIn, startKutuk, startStandIn } from '../support/index.js';
import { nameOf, type Route, routesOf, urlOf } from '../support/routes.js';

let model: StandIn;
let kutuk: KutukProcess;
let routes: Route[];
let guarded: Route[];
let owner: Awaited<ReturnType<typeof useEveryFeature>>;
let ids: Record<string, string>;

beforeAll(async () => {
  model = await startStandIn();
  kutuk = await startKutuk({ env: model.env });
  routes = await routesOf(kutuk);
  guarded = routes.filter(({ access }) => access !== 'public');
  owner = await useEveryFeature(kutuk, model);
  ids = { ...owner.ids, '/tenants': owner.id, '/failed-jobs': randomUUID() };
});

afterAll(async () => {
  await kutuk.stop();
  await model.stop();
});

const send = (client: Client, route: Route, withIds = ids) =>
  client.request(route.method, urlOf(route, withIds), route.body);

/** The routes that do not answer the client with this status. */
async function answeredOtherwise(client: Client, status: number, tried: Route[], withIds = ids) {
  const others: string[] = [];
  for (const route of tried)
    if ((await send(client, route, withIds)).status !== status) others.push(nameOf(route));
  return others.sort();
}

it('declares who may use each route, and names each differently', () => {
  expect(routes.filter(({ access }) => !access).map(nameOf)).toEqual([]);
  expect(new Set(routes.map(({ operationId }) => operationId)).size).toBe(routes.length);
});

it('opens these routes to anyone, and no others', async () => {
  expect(
    routes
      .filter(({ access }) => access === 'public')
      .map(nameOf)
      .sort(),
  ).toEqual([
    'GET /auth/methods',
    'GET /auth/sso',
    'GET /auth/sso/callback',
    'GET /health/live',
    'GET /health/ready',
    'POST /auth/links/inspect',
    'POST /auth/links/redeem',
    'POST /auth/login',
    'POST /auth/logout',
    'POST /auth/refresh',
    'POST /setup',
    'POST /setup/master-key',
    'POST /setup/municipality',
  ]);
  expect(await answeredOtherwise(kutuk.anonymous, 401, guarded)).toEqual([]);
});

describe('a weaker role', () => {
  const OWN_ACCOUNT = /^\w+ \/me(\/|$)/;
  const ADMINS =
    /^\w+ \/(users|api-keys|settings|audit|explanations\/audit|privacy|votes|model\/calls|credits\/daily-cap|fields\/(order|\{id\}(?!\/choices$))|citizens\/\{id\}\/(erase|erasure|legal-hold|access-file))/;
  const OPERATORS = /^\w+ \/(tenants|installation|failed-jobs|audit\/installation|model\/connection)/;
  const VIEWERS_WRITES =
    /^\w+ \/(search|addresses\/parse|query|reports\/preview|chats|proposals|messages|queries\/\{id\}\/run|explanations\/anomalies)/;

  /** Ids that name nothing, so that what is allowed changes nothing. The guard answers before they are looked up. */
  async function allowedTo(client: Client) {
    const nowhere = Object.fromEntries(Object.keys(ids).map((kind) => [kind, randomUUID()]));
    return (await answeredOtherwise(client, 403, guarded, nowhere)).filter(
      (route) => !OWN_ACCOUNT.test(route),
    );
  }
  const named = (keep: (route: string) => boolean) =>
    guarded
      .map(nameOf)
      .filter((route) => !OWN_ACCOUNT.test(route) && keep(route))
      .sort();

  it('as operator, reaches the installation and nothing of a municipality', async () => {
    expect(await allowedTo(await kutuk.operator())).toEqual(named((route) => OPERATORS.test(route)));
  });

  it('as admin, reaches all but the installation', async () => {
    expect(await allowedTo((await kutuk.createTenant()).admin)).toEqual(
      named((route) => !OPERATORS.test(route)),
    );
  });

  it('as editor, reaches no administration', async () => {
    const { client } = await (await kutuk.createTenant()).addUser('editor');
    expect(await allowedTo(client)).toEqual(named((route) => !OPERATORS.test(route) && !ADMINS.test(route)));
  });

  it('as viewer, changes, reveals and exports nothing', async () => {
    const allowed = await allowedTo((await (await kutuk.createTenant()).addUser('viewer')).client);
    expect(allowed).toContain('GET /citizens');
    expect(allowed.filter((route) => OPERATORS.test(route) || ADMINS.test(route))).toEqual([]);
    expect(allowed.filter((route) => !route.startsWith('GET') && !VIEWERS_WRITES.test(route))).toEqual([]);
  });
});

describe('another municipality', () => {
  const ofTenants = () => guarded.filter(({ access }) => access !== 'installation:manage');
  const byId = () => ofTenants().filter(({ path }) => path.includes('{id}'));

  it('gets a 404 for every id of ours, though each leads somewhere for us', async () => {
    const reads = byId().filter(({ method }) => method === 'GET');
    expect(await answeredOtherwise(owner.admin, 404, reads)).toEqual(reads.map(nameOf).sort());

    const { admin } = await kutuk.createTenant();
    expect(await answeredOtherwise(admin, 404, byId())).toEqual([]);
    const own = await admin.post('/citizens', { givenName: 'Ali' });
    const ours = owner.ids['/citizens'];
    expect(await admin.refusal('POST', '/merges', { keepId: own.id, removeId: ours })).toBe('404 not_found');
    expect(
      await admin.refusal('POST', '/privacy/requests', { kind: 'access', applicant: 'Ali', citizenId: ours }),
    ).toBe('404 not_found');
  });

  it('sees nothing of ours on any other route', async () => {
    const { admin } = await kutuk.createTenant();
    const ours = new RegExp([PLANTED.familyName, owner.id, ...Object.values(owner.ids)].join('|'));
    const leaks = [];
    for (const route of ofTenants().filter(({ path }) => !path.includes('{id}'))) {
      const { status, body } = await send(admin, route);
      if (status >= 500 || ours.test(JSON.stringify(body))) leaks.push(`${nameOf(route)}: ${status}`);
    }
    expect(leaks).toEqual([]);
  });
});

it('answers a request that it cannot read with a problem document and strict headers', async () => {
  const response = await fetch(`${kutuk.url}/api/v1/auth/login`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: '{"password": "gizli',
  });
  expect(await response.json()).toMatchObject({
    status: 400,
    code: 'malformed_request',
    requestId: response.headers.get('x-request-id'),
  });
  expect(response.headers.get('content-security-policy')).toMatch(
    /default-src 'self';script-src 'self';style-src 'self' 'nonce-/,
  );
  expect(await kutuk.anonymous.refusal('GET', '/nowhere')).toBe('404 not_found');
  expect(await owner.admin.refusal('GET', '/citizens/%E0%A4%A')).toBe('400 malformed_request');
  expect(kutuk.logs()).not.toContain('gizli');
});
