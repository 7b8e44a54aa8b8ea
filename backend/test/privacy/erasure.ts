import type { ModelServer } from '../model/support.js';
import { eraseWithAllMentions } from '../support/erasure.js';
import { useEveryFeature } from '../support/every-feature.js';
import { eventually, type KutukProcess } from '../support/index.js';
import { nameOf, routesOf, urlOf } from '../support/routes.js';
import { filesWithTraces, holdsTrace, tablesWithTraces } from './traces.js';

export function erasureTests(server: ModelServer) {
  let kutuk: KutukProcess;
  let used: Awaited<ReturnType<typeof useEveryFeature>>;
  let tablesBefore: string[];
  let repliesBefore: string[];

  /** Replies are searched too, because a search of the tables cannot read caches or encrypted columns. */
  async function repliesWithTraces() {
    const { admin, ids, pendingId } = used;
    const reads = (await routesOf(kutuk)).filter(
      ({ method, access }) => method === 'GET' && !/public|installation/.test(access),
    );
    const replies = new Map<string, unknown>([
      ['pending import', await admin.request('GET', `/imports/${pendingId}`)],
      ['breakdown', await admin.post('/reports/preview', { groupBy: ['familyName'] })],
      ['rerun query', await admin.request('POST', `/queries/${ids['/queries']}/run`)],
    ]);
    for (const route of reads) replies.set(nameOf(route), await admin.request('GET', urlOf(route, ids)));
    return [...replies].filter(([, reply]) => holdsTrace(JSON.stringify(reply))).map(([name]) => name);
  }

  beforeAll(async () => {
    kutuk = server.kutuk;
    used = await useEveryFeature(kutuk, server.model);
    repliesBefore = await repliesWithTraces();
    tablesBefore = await tablesWithTraces(kutuk);
    await eraseWithAllMentions(used.admin, used.ids['/citizens']!);
  });

  it('starts from a person whom every feature has stored', () => {
    const tables = [
      'citizens',
      'citizen_versions',
      'notes',
      'audit_details',
      'anomaly_dismissals',
      'imports',
      'reports',
    ];
    expect(tablesBefore).toEqual(
      expect.arrayContaining([...tables, 'chat_messages', 'chat_proposals', 'chat_queries', 'model_calls']),
    );
    expect(repliesBefore).toEqual(expect.arrayContaining(['pending import', 'breakdown', 'rerun query']));
  });

  it('leaves no trace in any table, file, log or reply', async () => {
    expect(await tablesWithTraces(kutuk)).toEqual([]);
    expect(await kutuk.sql('SELECT FROM upload_blocks')).toEqual([]);
    expect(filesWithTraces(kutuk)).toEqual([]);
    expect(await repliesWithTraces()).toEqual([]);
  });

  it('keeps the audit chain intact, and other residents as they were', async () => {
    const { admin, neighbourId } = used;
    expect((await admin.get('/audit/verify')).intact).toBe(true);
    expect(await admin.get(`/citizens/${neighbourId}`)).toMatchObject({
      givenName: 'Mehmet',
      address: 'Gül Sokak 4',
    });
    expect(await admin.all(`/citizens/${neighbourId}/notes`)).toMatchObject([
      { text: "Komşusu █████ █████'ya bırakıldı" },
    ]);
    expect(await admin.all('/privacy/requests')).toMatchObject([{ applicant: null, outcome: 'fulfilled' }]);
  });

  it('lets no undo, approval or waiting import bring the person back', async () => {
    const { admin, ids, updateId, pendingId } = used;
    const attempts = [
      `/citizens/${ids['/citizens']}/restore`,
      `/merges/${ids['/merges']}/undo`,
      `/proposals/${ids['/proposals']}/approve`,
      `/imports/${pendingId}/commit`,
      `/anomalies/fixes/${ids['/anomalies/fixes']}/undo`,
      `/imports/${updateId}/undo`,
    ];
    for (const path of attempts) expect((await admin.request('POST', path, {})).status).toBeLessThan(500);
    await eventually(async () => (await kutuk.sql('SELECT FROM jobs')).length === 0);
    expect(await tablesWithTraces(kutuk)).toEqual([]);
  });
}
