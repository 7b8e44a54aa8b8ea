import type { ModelServer } from '../model/support.js';
import { eventually, startChat } from '../support/index.js';
import { balanceOf, calling, querying, tenantWithResidents } from './support.js';

const BY_DISTRICT = 'SELECT district, count(*) AS n FROM citizens GROUP BY 1 ORDER BY n DESC, 1';

export function answerTests(running: ModelServer) {
  it('costs 1 credit, 2 with a live query, and 1 while the result is cached', async () => {
    const { kutuk, model } = running;
    const { admin, residents } = await tenantWithResidents(kutuk, { credits: 10 });
    const chat = await startChat(admin);
    model.script({ thinking: 'Selam veriyor.', text: ['Mer', 'haba.'] });
    const plain = await chat.ask('merhaba');
    expect(plain.events.map(({ type }) => type)).toEqual(['thinking', 'token', 'token', 'done']);
    expect(plain.done).toMatchObject({ source: 'model', creditsUsed: 1 });

    const ask = () => (model.script(querying(BY_DISTRICT), { text: 'İşte.' }), chat.ask('ilçe dağılımı'));
    const live = await ask();
    expect(live.ofType('tool_use')).toMatchObject([{ tool: 'query_citizens', input: { sql: BY_DISTRICT } }]);
    const rows = [
      ['Mamak', 2],
      ['Çankaya', 2],
      ['Konak', 1],
    ];
    expect(live.results).toMatchObject([
      { sql: BY_DISTRICT, columns: ['district', 'n'], rows, rowCount: 3, truncated: false },
    ]);
    expect(JSON.parse(model.requests.at(-1)!.lastText).rows).toEqual(rows);
    expect(live.done.creditsUsed).toBe(2);

    const cached = await ask();
    expect([cached.results[0].rows, cached.done.creditsUsed]).toEqual([rows, 1]);
    await admin.delete(`/citizens/${residents[4].id}`);
    const fresh = await ask();
    expect([fresh.results[0].rowCount, fresh.done.creditsUsed]).toEqual([2, 2]);

    const path = `/queries/${live.results[0].queryId}`;
    expect((await admin.post(`${path}/run`)).rowCount).toBe(2);
    expect(await balanceOf(admin)).toBe(4);
    const other = await kutuk.createTenant();
    model.script(querying(BY_DISTRICT));
    expect((await (await startChat(other.admin)).ask('ilçe dağılımı')).results[0].rows).toEqual([]);
  });

  it('runs several calls a turn, sends errors back for a repair, and ends its loop', async () => {
    const { kutuk, model } = running;
    const { admin } = await tenantWithResidents(kutuk);
    const calls = [
      querying('SELECT yas FROM citizens'),
      querying('DELETE FROM citizens'),
      calling('drop_all'),
      calling('count_residents', { groupBy: ['x'] }),
    ];
    model.script({ tools: calls.flatMap(({ tools }) => tools) });
    model.respond(() => calling('register_statistics'));
    const answer = await (await startChat(admin)).ask('yaşlar');

    expect(answer.results.map(({ error }) => error !== undefined)).toEqual([
      true,
      true,
      true,
      true,
      false,
      false,
      false,
      false,
    ]);
    expect(model.requests[1].lastText).toContain('there is no column \\"yas\\"');
    expect(model.requests[1].body.messages.at(-1).content.map((block: any) => block.is_error)).toEqual([
      true,
      true,
      true,
      true,
    ]);
    expect(answer.results[4].rows[0]).toEqual(['Toplam', 5]);
    expect(model.requests.map(({ body }) => body.tool_choice?.type === 'none')).toEqual([
      false,
      false,
      false,
      false,
      false,
      true,
    ]);
    expect(answer.done).toMatchObject({ status: 'done', notice: 'cut', creditsUsed: 1 });
    expect(await (await fetch(`${kutuk.url}/metrics`)).text()).toMatch(
      /kutuk_sql_refusals_total\{reason="statement"\} \d/,
    );
  });

  it('exports the whole of a result that was cut, as text, and audits it', async () => {
    const { kutuk, model } = running;
    const { admin } = await tenantWithResidents(kutuk);
    model.script(querying("SELECT '=1+1' AS x FROM citizens a, citizens b, citizens c"));
    const [result] = (await (await startChat(admin)).ask('hepsi')).results;
    expect([result.rows.length, result.rowCount, result.truncated]).toEqual([100, 125, true]);
    const lines = (await admin.post(`/queries/${result.queryId}/export`, { format: 'csv' }))
      .trim()
      .split('\r\n');
    expect(lines).toEqual(['x', ...Array(125).fill("'=1+1")]);
    const audited = (await admin.get('/audit')).items.map(({ type }: any) => type);
    expect(audited).toEqual(expect.arrayContaining(['assistant.queried', 'assistant.query_exported']));
  });

  it('leaves the answer to the rules at zero credits, with the model off, and when it is down', async () => {
    const { kutuk, model } = running;
    const askIn = async (options: object) => {
      const { admin } = await kutuk.createTenant(options);
      const { results, done } = await (await startChat(admin)).ask('kaç kadın var');
      expect([results[0].rows, done.source, done.creditsUsed]).toEqual([[[0]], 'rules', 0]);
      return [done.notice, await balanceOf(admin)];
    };
    expect(await askIn({ credits: 0 })).toEqual(['insufficient_credits', 0]);
    expect(await askIn({ credits: 3, aiMode: 'off' })).toEqual([undefined, 3]);
    expect(model.requests).toEqual([]);
    model.respond(() => ({ status: 529, retryAfter: 0 }));
    expect(await askIn({ credits: 3 })).toEqual(['provider_down', 3]);
  });

  it('refunds an answer that breaks off, and keeps what it had said', async () => {
    const { kutuk, model } = running;
    const { admin } = await kutuk.createTenant({ credits: 3 });
    const chat = await startChat(admin);
    model.script(querying('SELECT count(*) FROM citizens'), { text: 'Yarım', then: 'error' });
    const answer = await chat.ask('kaç kişi');
    expect(answer.events.slice(-2)).toMatchObject([
      { type: 'error', code: 'provider_down' },
      { status: 'failed', creditsUsed: 0 },
    ]);
    expect((await chat.messages())[0].parts.slice(2)).toMatchObject([{ text: 'Yarım' }, { type: 'error' }]);
    expect(await balanceOf(admin)).toBe(3);
  });

  it('finishes an answer on the last credit', async () => {
    const { admin } = await running.kutuk.createTenant({ credits: 1 });
    running.model.script(querying('SELECT count(*) FROM citizens'));
    expect((await (await startChat(admin)).ask('kaç kişi')).done).toMatchObject({
      status: 'done',
      creditsUsed: 1,
    });
    expect(await balanceOf(admin)).toBe(0);
  });

  it('sends the history, and a free summary in place of its older part', async () => {
    const { kutuk, model } = running;
    const { admin } = await kutuk.createTenant({ credits: 10 });
    const chat = await startChat(admin);
    model.respond(({ body }) => ({ text: body.stream ? 'uzun '.repeat(1400) : 'kısa bir özet' }));
    for (const question of ['birinci soru', 'ikinci soru', 'üçüncü soru']) await chat.ask(question);
    expect(model.requests[2].body.messages).toHaveLength(5);
    await eventually(
      async () => (await kutuk.sql('SELECT summary FROM chats WHERE id = $1', [chat.id]))[0].summary,
    );

    await chat.ask('dördüncü soru');
    const { raw } = model.requests.find(({ lastText }) => lastText === 'dördüncü soru')!;
    expect(['kısa bir özet', 'üçüncü soru', 'ikinci soru'].map((text) => raw.includes(text))).toEqual([
      true,
      true,
      false,
    ]);
    expect(await balanceOf(admin)).toBe(6);
  });

  it('stores any character that a model writes', async () => {
    const chat = await startChat((await running.kutuk.createTenant()).admin);
    running.model.script(calling('query_citizens', { sql: 'SELECT 1\0', title: '\ud83d' }), {
      text: ['a\0', '\ud83d', '\n\ndata: x'],
    });
    const { text, done } = await chat.ask('garip');
    expect([text, done.status]).toEqual(['a\0\ud83d\n\ndata: x', 'done']);
    expect((await chat.messages())[0].parts.at(-1).text).toBe(text);
  });
}
