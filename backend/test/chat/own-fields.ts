import { AID_VALUES, tenantWithFields } from '../fields/support.js';
import { makeList } from '../lists/support.js';
import type { ModelServer } from '../model/support.js';
import { startChat } from '../support/index.js';
import { calling, querying } from './support.js';

const FREE_TEXT = 'kapıcıya';
const ILLNESS = 'sarkoidoz';

const all = (...turns: { tools: object[] }[]) => ({ tools: turns.flatMap(({ tools }) => tools) }) as any;

export function ownFieldTests(running: ModelServer) {
  async function aidList(aiMode = 'private') {
    const { id, admin, paths } = await tenantWithFields(running.kutuk, { aiMode });
    await admin.post('/fields', { label: 'Teşhis', type: 'choice', choices: [ILLNESS], sensitive: true });
    const hacer = await admin.post('/citizens', {
      givenName: 'Hacer',
      custom: { ...AID_VALUES, own_teshis: ILLNESS },
    });
    await admin.post('/citizens', {
      givenName: 'Ali',
      custom: { own_gelir: 1000, own_konut: 'Daire', own_yardim: ['Odun'] },
    });
    await admin.post('/citizens', { givenName: 'Veli' });
    return { id, admin, paths, hacer, chat: await startChat(admin) };
  }
  const sent = () => running.model.received().toLowerCase();

  it('queries each type in SQL, with choices by their present labels', async () => {
    const { admin, paths, chat } = await aidList();
    const byHome = querying('SELECT own_konut, sum(own_gelir) FROM citizens GROUP BY 1 ORDER BY 2');
    running.model.script(
      all(
        byHome,
        querying(
          "SELECT count(*) FROM citizens WHERE 'Kömür' = ANY(own_yardim) AND NOT own_kirada AND own_basvuru > '2026-01-01'",
        ),
      ),
    );
    const { results } = await chat.ask('konuta göre gelir');
    const sums = [
      ['Daire', 1000],
      ['Gecekondu', 26579.5],
      [null, null],
    ];
    expect(results.map(({ rows }) => rows)).toEqual([sums, [[1]]]);
    for (const told of ['own_yardim', 'text[]', '26579.5']) expect(sent()).toContain(told);

    // The result is in the cache by now, and no record changes.
    const home = "Kiracı'nın \\ evi";
    await admin.post(`${paths.own_konut}/choices/join`, { labels: ['Daire'], into: 'Gecekondu' });
    await admin.post(`${paths.own_konut}/choices/rename`, { from: 'Gecekondu', to: home });
    const rerun = `/queries/${results[0].queryId}/run`;
    expect((await admin.post(rerun)).rows).toEqual([
      [home, 27579.5],
      [null, null],
    ]);
    await admin.patch(paths.own_gelir, { sensitive: true });
    expect(await admin.refusal('POST', rerun)).toBe('422 query_column');
  });

  it('shows the user free text and sensitive values, and a private model neither', async () => {
    const { hacer, chat } = await aidList();
    running.model.script(
      all(
        calling('read_record', { ref: hacer.id }),
        querying('SELECT own_aciklama, count(*) FROM citizens GROUP BY 1'),
        querying('SELECT own_konut, max(own_aciklama) FROM citizens GROUP BY 1'),
        calling('delete_resident', { ref: hacer.id }),
        querying('SELECT own_aciklama::int FROM citizens'),
        querying('SELECT custom FROM citizens'),
      ),
    );
    const answer = await chat.ask('dökümü göster');
    await chat.ask('teşekkürler');
    const shown = [...answer.results.slice(0, 3), ...answer.ofType('approval_required')];
    expect(shown.map((part) => JSON.stringify(part).toLowerCase().includes(FREE_TEXT))).toEqual([
      true,
      true,
      true,
      true,
    ]);
    expect(answer.results[0].rows[0]).toContain(ILLNESS);
    expect(answer.results.slice(-2).map(({ error }) => error)).toEqual([
      expect.any(String),
      expect.any(String),
    ]);
    expect([FREE_TEXT, ILLNESS, 'teshis', 'teşhis'].filter((value) => sent().includes(value))).toEqual([]);
  });

  it('refuses every tool that names a sensitive field, and withholds its value in full mode too', async () => {
    const { hacer, chat } = await aidList('full');
    running.model.script(
      all(
        querying('SELECT count(OWN_TESHIS) FROM citizens'),
        calling('update_resident', { ref: hacer.id, fields: { custom: { own_teshis: null } } }),
        calling('read_record', { ref: hacer.id }),
      ),
    );
    const { results } = await chat.ask('dökümü göster');
    for (const { error } of results.slice(0, -1)) expect(error).toContain('hassas alanları kullanamaz');
    expect([sent().includes(FREE_TEXT), sent().includes(ILLNESS)]).toEqual([true, false]);
  });

  it('runs the typed query on own fields, and tells a private model of groups but of no person', async () => {
    const { chat } = await aidList();
    const income = { fn: 'sum', field: 'own_gelir' };
    running.model.script(
      all(
        calling('count_residents', {
          groupBy: ['own_konut'],
          measures: [income],
          having: [{ measure: 0, operator: 'over', value: 1000 }],
        }),
        calling('count_residents', { groupBy: ['own_aciklama'] }),
        calling('find_residents', {
          columns: ['own_aciklama'],
          orderBy: [{ by: 'own_gelir', descending: true }],
          limit: 1,
        }),
        calling('count_residents', { measures: [{ fn: 'count', field: 'own_teshis' }] }),
        calling('find_residents', { columns: ['extra'] }),
      ),
    );
    const { results } = await chat.ask('dökümü göster');
    expect(results[0].rows).toEqual([['Gecekondu', 26579.5]]);
    expect(results[2].rows).toEqual([['Hacer', null, AID_VALUES.own_aciklama]]);
    expect(results.map(({ error }) => error !== undefined)).toEqual([false, false, false, true, true]);
    expect(['26579.5', FREE_TEXT, 'hacer'].map((value) => sent().includes(value))).toEqual([
      true,
      false,
      false,
    ]);
  });

  it('tells a private model no single own number, and nothing of a list with a sensitive name', async () => {
    const { admin, hacer, chat } = await aidList();
    await admin.post('/citizens', { givenName: 'Can', custom: { own_gelir: 5321234567 } });
    const { id } = await makeList(admin, 'Diyaliz hastaları', [hacer]);
    await makeList(admin, 'Ramazan kolisi', [hacer]);
    const on = (field: string, value: string) => ({ all: [{ field, operator: 'is', value }] });
    running.model.script(
      all(
        calling('count_residents', { groupBy: ['own_gelir'] }),
        querying('SELECT own_gelir, count(*) FROM citizens GROUP BY 1'),
        querying('SELECT max(own_gelir) FROM citizens'),
        calling('count_residents', { filter: on('list', 'Ramazan kolisi') }),
        calling('count_residents', { filter: on('list', id) }),
        calling('find_residents', { filter: on('householdList', id) }),
      ),
    );
    const { results } = await chat.ask('dökümü göster');
    expect(results.slice(0, 4).map(({ error }) => error)).toEqual(Array(4).fill(undefined));
    expect(results.slice(4).map(({ error }) => error)).toEqual(
      Array(2).fill(expect.stringContaining('hassas')),
    );
    expect(['26579.5', '5321234567', 'diyaliz'].filter((value) => sent().includes(value))).toEqual([]);
  });

  it.each(['private', 'full'])(
    'keeps what the rules said of guarded values from a later model in %s mode',
    async (aiMode) => {
      const { admin, chat } = await aidList('off');
      const answers = [
        await chat.ask(`kaç ${ILLNESS} var`),
        await chat.ask("Hacer'in açıklaması ne"),
        await chat.ask("Hacer'in teşhisi ne"),
      ];
      expect(answers.map(({ text }) => text.toLowerCase())).toEqual(
        [ILLNESS, FREE_TEXT, ILLNESS].map((value) => expect.stringContaining(value)),
      );

      await admin.patch('/settings', { aiMode });
      running.model.script({ text: 'Rica ederim.' });
      expect((await chat.ask('teşekkürler')).done.source).toBe('model');
      expect([FREE_TEXT, ILLNESS, 'teshis', 'teşhis'].filter((value) => sent().includes(value))).toEqual(
        aiMode === 'full' ? [FREE_TEXT] : [],
      );
    },
  );

  it('proposes an own value, which the user’s approval applies', async () => {
    const { admin, hacer, chat } = await aidList();
    running.model.script(calling('update_resident', { ref: hacer.id, fields: { custom: { own_gelir: 5 } } }));
    const [{ proposal }] = (await chat.ask('gelirini 5 yap')).ofType('approval_required');
    expect(proposal.changes).toEqual([{ field: 'own_gelir', before: '26579.5', after: '5' }]);
    await admin.post(`/proposals/${proposal.id}/approve`);
    expect((await admin.get(`/citizens/${hacer.id}`)).custom).toEqual({ ...hacer.custom, own_gelir: 5 });
  });
}
