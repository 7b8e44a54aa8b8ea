import { randomUUID } from 'node:crypto';
import { holdLock } from '../operations/support.js';
import { startChat } from '../support/chat.js';
import { holdsPlantedValue, PLANTED, useEveryFeature } from '../support/every-feature.js';
import {
  checkFile,
  type Client,
  eventually,
  importFile,
  type KutukProcess,
  previewFile,
  type StandIn,
  startKutuk,
  startStandIn,
  validNationalId,
} from '../support/index.js';
import { nameOf, routesInTurn, urlOf } from '../support/routes.js';
import { MAY_REFUSE, SERVED } from './known-routes.js';
import { AKDERE, HEADMAN, is, namesOf } from './support.js';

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

const SECRET = 'Zyxomatoz';
const querying = (sql: string) => ({ tools: [{ name: 'query_citizens', input: { sql, title: 'Sorgu' } }] });

const person = (name: string, number = '') =>
  `${number};${name};Aydın;01.02.1960;;Nur;Rıza;Ankara;Mamak;AKDERE MAH.;Ova Sokak 3`;
const HEADER = 'TC Kimlik No;Ad;Soyad;Doğum Tarihi;Cinsiyet;Anne Adı;Baba Adı;İl;İlçe;Mahalle;Adres';

/** People inside the area, who hold the secret in every way and are tied to the planted person outside it. */
async function plantInside(admin: Client, ids: Record<string, string>) {
  const rows = [
    person('Sevim', validNationalId(11)),
    person('Sevim'),
    person('Tahsin', validNationalId(12)),
    person('Tahsin'),
    person('Orhan', PLANTED.nationalId),
  ];
  const file = [`${HEADER};Tanı;Evre;Oran`, ...rows.map((row) => row + `;${SECRET}`.repeat(3))].join('\n');
  const newFields = [
    ['Tanı', 'text'],
    ['Evre', 'choice'],
    ['Oran', 'number'],
  ].map(([label, type], index) => ({ column: 11 + index, label: label!, type: type!, sensitive: true }));
  const { mapping } = await previewFile(admin, [HEADER, ...rows].join('\n'));
  await importFile(admin, file, { mapping, newFields, onExisting: 'add' });
  const [insider] = await admin.all('/citizens?sort=createdAt&q=Sevim');
  expect([insider.custom, insider.unreadable]).toEqual([
    { own_tani: SECRET, own_evre: SECRET },
    { own_oran: SECRET },
  ]);
  await admin.patch(`/citizens/${insider.id}`, {
    version: insider.version,
    extra: { Hastalık: SECRET, Takip: SECRET },
  });
  const converted = await admin.post('/fields', {
    label: 'İzlem',
    type: 'text',
    sensitive: true,
    fromExtra: 'Takip',
  });
  await eventually(async () => (await admin.get(`/bulk-edits/${converted.bulkEditId}`)).status === 'done');

  await admin.post(`/citizens/${ids['/citizens']}/household`, { memberId: insider.id });
  await admin.post(`/lists/${ids['/lists']}/members`, { ids: [insider.id] });
  const report = await admin.post('/reports', { name: 'Hastalar', filter: is('own_tani', SECRET) });
  await previewFile(admin, file);
  await eventually(async () => (await admin.get('/duplicates/summary')).scan.status === 'done');
  return {
    '/citizens': insider.id as string,
    '/reports': report.id as string,
    '/fields': converted.id as string,
  };
}

/** What the limited editor has made, by kind, so that routes with an id also run where they may. */
async function workInside(editor: Client, citizenId: string) {
  const imported = await importFile(
    editor,
    [HEADER, person('Yeni'), person('Orhan', PLANTED.nationalId)].join('\n'),
  );
  const edit = await editor.post('/bulk-edits', {
    filter: is('givenName', 'Yeni'),
    set: { occupation: 'Terzi' },
  });
  const fix = await editor.post('/anomalies/fixes', { kind: 'implied_province' });
  for (const { id } of [edit, fix])
    await eventually(async () => (await editor.get(`/bulk-edits/${id}`)).status === 'done');
  const pairs = await eventually(async () => {
    const found = await editor.all('/duplicates');
    return (
      ['Sevim', 'Tahsin'].every((name) =>
        found.some(({ a, b }) => a.givenName === name && b.givenName === name),
      ) && found
    );
  });
  const pairOf = (name: string) => pairs.find(({ a, b }) => a.givenName === name && b.givenName === name);
  const { a, b } = pairOf('Tahsin');

  const check = await checkFile(
    editor,
    [HEADER, person('Sevim', validNationalId(11)), person('Başka')].join('\n'),
  );
  expect(check.status).toBe('done');

  const chat = await startChat(editor);
  model.script(querying('SELECT given_name, family_name, address, phone FROM citizens'), {
    text: 'Tablo yukarıda.',
  });
  const listed = await chat.ask('Herkesi listele');
  model.script({ tools: [{ name: 'delete_resident', input: { ref: 'open' } }] }, { text: 'Onaylayın.' });
  const proposing = await chat.ask('Bu kaydı sil', { openCitizenId: citizenId });
  const { proposal } = proposing.ofType('approval_required')[0];
  // Otherwise the walk would approve it, and lose its resident.
  await editor.post(`/proposals/${proposal.id}/reject`);
  const ids = {
    '/anomalies/fixes': fix.id,
    '/anomaly-dismissals': (
      await editor.post(`/citizens/${citizenId}/anomaly-dismissals`, {
        type: 'missing_gender',
        reason: 'Bilinmiyor',
      })
    ).id,
    '/bulk-edits': edit.id,
    '/chats': chat.id,
    '/checks': check.id,
    '/duplicates': pairOf('Sevim').id,
    '/imports': imported.id,
    '/merges': (await editor.post('/merges', { keepId: a.id, removeId: b.id, fields: {} })).id,
    '/messages': (await chat.messages())[1].id,
    '/notes': (await editor.post(`/citizens/${citizenId}/notes`, { text: 'Uğradı' })).id,
    '/proposals': proposal.id,
    '/queries': (await editor.get('/queries')).items[0].id,
  };
  return { ids, listed, proposing };
}

/** The smallest requests would not come near the planted values. None of these holds one, so no reply echoes it. */
function probes(
  { id: insiderId, version }: { id: string; version: number },
  outsiderId: string,
): Record<string, { query?: string; body?: object }[]> {
  const both = { ids: [insiderId, outsiderId] };
  const bodies = (...each: object[]) => each.map((body) => ({ body }));
  const queries = (...each: string[]) => each.map((query) => ({ query }));
  const shapes = [{}, { groupBy: ['familyName'] }, { groupBy: ['own_tani'] }, { columns: ['own_evre'] }];
  return {
    'GET /citizens': queries(
      'q=Wrenk',
      'q=Wrenkoglo',
      `q=${PLANTED.nationalId}`,
      `q=${PLANTED.phone}`,
      'sort=own_tani',
    ),
    'GET /query/values': queries('field=familyName', 'field=street', 'field=own_tani', 'field=own_evre'),
    'GET /anomalies': queries('type=shared_national_id', 'type=unreadable_value', 'type=missing_gender'),
    'GET /fields': queries('includeRetired=true'),
    'POST /query': bodies(...shapes),
    'POST /printouts': bodies(...shapes, { ids: [insiderId, outsiderId] }),
    'POST /reports/preview': bodies(...shapes),
    'POST /reports/export': bodies(...shapes.map((shape) => ({ ...shape, format: 'csv' }))),
    'POST /checks/{id}/export': bodies({ format: 'csv', columns: ['own_tani'] }),
    'POST /search': bodies({ text: 'kadınlar' }, { text: 'Wrenk' }),
    'POST /duplicates/check': bodies(
      { values: { nationalId: PLANTED.nationalId, givenName: 'Qüzeyf', birthDate: '1985-04-03' } },
      { values: {}, citizenId: insiderId },
    ),
    'POST /citizens': bodies({ ...AKDERE, givenName: 'Ek' }),
    'PATCH /citizens/{id}': bodies({ version }),
    'PATCH /citizens/{id}/household': bodies({ version }),
    'POST /citizens/{id}/household': bodies({ memberId: outsiderId }),
    'POST /merges': bodies({ keepId: insiderId, removeId: outsiderId, fields: {} }),
    'POST /bulk-edits/preview': bodies(both),
    'POST /lists/{id}/members': bodies(both),
    'POST /lists/{id}/members/tick': bodies(both),
    'POST /lists/{id}/members/untick': bodies(both),
    'POST /lists/{id}/members/remove': bodies(both),
    'POST /fields/extra-columns/preview': bodies({ fromExtra: 'Hastalık', type: 'text' }),
  };
}

it('keeps a name from outside the area from the model, and stops an answer when its asker’s limit changes', async () => {
  const { admin, addUser } = await kutuk.createTenant();
  await admin.post('/citizens', { givenName: 'Deniz', familyName: 'Kapı' });
  const user = await addUser('viewer', HEADMAN);
  model.script({ text: 'Bakıyorum', then: 'hang' });
  const answer = await (
    await (await startChat(user.client)).send('deniz kapı nerede oturuyor')
  ).read('token');
  expect(model.requests.at(-1)!.raw).not.toContain('deniz kapı');
  await admin.patch(`/users/${user.id}`, { seesSensitive: true });
  expect((await answer.read()).done.status).toBe('stopped');
});

it('cuts off the export of a check when its reader’s limit changes', async () => {
  const { admin, addUser } = await kutuk.createTenant();
  const { id: userId, client } = await addUser('editor');
  const check = await checkFile(client, [HEADER, person('Sevim')].join('\n'));
  const download = () =>
    client.fetch('POST', `/checks/${check.id}/export`, { format: 'csv' }).then((reply) => reply.text());
  expect(await download()).toContain('Sevim');

  const lock = await holdLock(kutuk.databaseUrl, 'LOCK TABLE check_rows');
  const text = download().catch(() => 'cut off');
  try {
    await lock.reached();
    await admin.patch(`/users/${userId}`, HEADMAN);
  } finally {
    await lock.stop();
  }
  expect(await text).toMatch(/cut off|limit_changed/);
});

it('shows a limited editor, on no route, a name from outside their area or a sensitive value from inside it', async () => {
  const { admin, addUser, ids, pendingId, ...tenant } = await useEveryFeature(kutuk, model);
  const planted = await plantInside(admin, ids);
  const { client: editor } = await addUser('editor', HEADMAN);
  const work = await workInside(editor, planted['/citizens']);
  const outside = { ...ids, '/tenants': tenant.id, '/failed-jobs': randomUUID() };
  // The planted report has a withheld filter, so the editor can change only their own.
  const report = await editor.post('/reports', { name: 'Herkes' });
  const targets = [
    outside,
    { ...outside, '/imports': pendingId, '/reports': report.id },
    { ...outside, ...planted, ...work.ids },
  ];
  const extra = probes(await editor.get(`/citizens/${planted['/citizens']}`), ids['/citizens']!);
  const leaks = (reply: string) => holdsPlantedValue(reply) || reply.includes(SECRET);

  // A model's SQL sees the area alone, and the admin does find what is planted.
  expect(namesOf(work.listed.results[0].rows.map(([givenName]) => ({ givenName })))).toEqual([
    'Orhan',
    'Sevim',
    'Sevim',
    'Tahsin',
    'Tahsin',
    'Yeni',
  ]);

  expect(leaks(JSON.stringify([work.listed.events, work.proposing.events]))).toBe(false);
  for (const id of [planted['/citizens'], ids['/citizens']])
    expect(leaks(JSON.stringify(await admin.get(`/citizens/${id}`)))).toBe(true);

  const { permissions } = await editor.get('/me');
  const faults: Record<'leaking' | 'failing' | 'unknown' | 'neverServed', string[]> = {
    leaking: [],
    failing: [],
    unknown: [],
    neverServed: [],
  };
  for (const route of await routesInTurn(kutuk)) {
    const name = nameOf(route);
    const statuses: number[] = [];
    for (const url of new Set(targets.map((target) => urlOf(route, target)))) {
      for (const { query, body = route.body } of [{}, ...(extra[name] ?? [])]) {
        const path = query ? `${url.split('?')[0]}?${query}` : url;
        const response = await editor.fetch(route.method, path, body);
        if (leaks(await response.text())) faults.leaking.push(`${route.method} ${path}`);
        if (response.status === 500) faults.failing.push(name);
        statuses.push(response.status);
      }
    }
    if (![...permissions, 'public', 'signed-in'].includes(route.access))
      expect([name, ...new Set(statuses)]).toEqual([name, 403]);
    else if (!SERVED.includes(name) && !MAY_REFUSE.includes(name)) faults.unknown.push(name);
    if (SERVED.includes(name) && statuses.every((status) => status >= 300)) faults.neverServed.push(name);
  }
  expect(faults).toEqual({ leaking: [], failing: [], unknown: [], neverServed: [] });
}, 120_000);
