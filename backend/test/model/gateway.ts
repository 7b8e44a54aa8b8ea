import { eventually, gate, startChat, startKutuk, type Step } from '../support/index.js';
import { type ModelServer, settledBalance } from './support.js';

export function gatewayTests(server: ModelServer) {
  /** A tenant, and a request that makes one call to the model for it. */
  async function setUp(options = {}, kutuk = server.kutuk) {
    const tenant = await kutuk.createTenant({ credits: 5, ...options });
    return {
      ...tenant,
      ask: (client = tenant.admin) => client.post('/explanations/audit'),
      balance: () => settledBalance(kutuk, tenant.id),
    };
  }

  it('charges one credit, logs exactly what was sent, and answers again from its cache', async () => {
    const { admin, ask, balance, addUser } = await setUp();
    server.model.script({ text: 'Olağan dışı bir şey yok.' });
    expect(await ask()).toEqual({ text: 'Olağan dışı bir şey yok.', source: 'model', creditsUsed: 1 });
    expect(await ask()).toMatchObject({ source: 'model', creditsUsed: 0 });
    expect([server.model.requests.length, await balance()]).toEqual([1, 4]);
    expect(server.model.requests[0].body.system[0].cache_control).toEqual({ type: 'ephemeral' });

    const [{ id }] = await admin.all('/model/calls');
    expect(await admin.get(`/model/calls/${id}`)).toMatchObject({
      request: server.model.requests[0].raw,
      prompt: 'audit-explainer',
      version: 1,
      model: 'claude-haiku-5-5',
      outcome: 'ok',
      actorName: 'Deneme Yöneticisi',
      inputTokens: 120,
      outputTokens: 10,
      costUsd: expect.closeTo((100 * 0.1 + 20 * 0.01 + 10 * 0.5) / 1e6, 9),
      credits: 1,
    });
    expect((await admin.get('/credits/usage')).items).toMatchObject([
      { feature: 'audit-explainer', label: 'Denetim kaydı açıklaması', uses: 1, credits: 1 },
    ]);
    expect((await admin.get('/audit?type=model.called')).total).toBe(1);
    expect(await (await addUser('editor')).client.refusal('GET', '/model/calls')).toBe('403 forbidden');
    expect(await (await setUp()).admin.refusal('GET', `/model/calls/${id}`)).toBe('404 not_found');
  });

  it('refunds each kind of failure, and says which it was', async () => {
    const { admin, ask, balance } = await setUp();
    const failures: [Step, string, string][] = [
      [{ status: 429, retryAfter: 0 }, 'provider_down', 'rate_limited'],
      [{ status: 529, retryAfter: 0 }, 'provider_down', 'overloaded'],
      [{ text: 'Hayır.', stopReason: 'refusal' }, 'refused', 'refused'],
      [{ text: 'Son günlerde', stopReason: 'max_tokens' }, 'bad_reply', 'truncated'],
      [{ text: ' ' }, 'bad_reply', 'invalid_output'],
      [{ text: 'Dün 4711 kayıt silindi.' }, 'bad_reply', 'failed_check'],
    ];
    for (const [step, fallback, outcome] of failures) {
      server.model.respond(() => step);
      expect(await ask()).toMatchObject({ source: 'rules', fallback, creditsUsed: 0 });
      expect((await admin.get('/model/calls?outcome=failed')).items[0]).toMatchObject({
        outcome,
        credits: 0,
      });
      expect(await balance()).toBe(5);
    }
    const metrics = await (await fetch(`${server.kutuk.url}/metrics`)).text();
    expect(metrics).toContain('kutuk_model_errors_total{prompt="audit-explainer",code="rate_limited"} 3');
    expect(metrics).toContain('kutuk_model_fallbacks_total{prompt="audit-explainer",reason="bad_reply"} 3');
  });

  it.each([
    [{ aiMode: 'off' }, 'mode_off'],
    [{ credits: 0 }, 'insufficient_credits'],
  ])('sends and logs nothing for a tenant with %j', async (options, fallback) => {
    const { admin, ask } = await setUp(options);
    expect(await ask()).toMatchObject({ source: 'rules', fallback });
    expect((await admin.get('/model')).obstacle).toBe(fallback);
    expect([server.model.requests, await admin.all('/model/calls')]).toEqual([[], []]);
  });

  it('lets one of ten requests reach the model on one credit, with no transaction open meanwhile', async () => {
    const { admin, addUser, balance } = await setUp({ credits: 1 });
    // One user may have only five answers under way.
    const askers = [admin, (await addUser('viewer')).client];
    const reply = gate();
    server.model.respond(() => ({ text: 'Tamam.', until: reply.opened }));
    const chats = await Promise.all(Array.from({ length: 10 }, (_, n) => startChat(askers[n % 2])));
    const sources: string[] = [];
    const answers = chats.map(async (chat) => sources.push((await chat.ask('Kaç kişi var?')).done.source));
    await eventually(() => sources.length === 9);
    // Other work opens short transactions too, but only one around the model call would stay open.
    const open = "SELECT FROM pg_stat_activity WHERE datname = current_database() AND state LIKE 'idle in%'";
    await eventually(async () => (await server.kutuk.sql(open)).length === 0, 10_000);
    reply.open();
    await Promise.all(answers);
    expect(sources).toEqual([...Array(9).fill('rules'), 'model']);
    expect([server.model.requests.length, await balance()]).toEqual([1, 0]);
  });

  it('caps each user by the day, and never takes the balance below zero', async () => {
    const { admin, addUser, balance } = await setUp({ credits: 3 });
    const { client: editor } = await addUser('editor');
    await admin.put('/credits/daily-cap', { dailyCap: 2 });
    const askWithQuery = async (client) => {
      server.model.script({
        tools: [{ name: 'query_citizens', input: { sql: 'SELECT count(*) FROM citizens', title: 'Sayı' } }],
      });
      return (await (await startChat(client)).ask('Kaç kişi var?')).done;
    };
    expect(await askWithQuery(admin)).toMatchObject({ source: 'model', creditsUsed: 2 });
    expect(await admin.post('/explanations/audit')).toMatchObject({ fallback: 'daily_cap' });
    expect(await admin.get('/credits')).toMatchObject({
      balance: 1,
      spentToday: 2,
      dailyCap: 2,
      isLow: true,
    });
    expect(await askWithQuery(editor)).toMatchObject({ source: 'model', creditsUsed: 1 });
    expect(await balance()).toBe(0);
  });

  it('lists a person’s calls in plain words, and removes them by erasure, and old texts by retention', async () => {
    const { id, admin } = await setUp({ aiMode: 'full' });
    const resident = await admin.post('/citizens', { givenName: 'Zerduşa', familyName: 'Kıvrakoğlu' });
    for (const text of ['Zerduşa Kıvrakoğlu kim?', 'Merhaba']) await (await startChat(admin)).ask(text);
    const kept = async () => {
      const rows = await server.kutuk.sql(
        'SELECT request FROM model_calls WHERE tenant_id = $1 ORDER BY id',
        [id],
      );
      return rows.map(({ request }) => request !== null);
    };
    const { sections } = await admin.get(`/citizens/${resident.id}/access-file?format=json`);
    expect(sections.find(({ name }) => name === 'modelCallTexts').rows).toEqual([
      {
        'Gönderim zamanı': expect.any(String),
        Amaç: 'Asistan',
        Model: 'claude-haiku-5-5',
        'Kişisel veriler': 'Kimlik numarası dışında açık gönderildi',
      },
    ]);

    await admin.post(`/citizens/${resident.id}/erase`, { confirm: true });
    expect(await kept()).toEqual([false, true]);

    await server.kutuk.sql(
      "UPDATE model_calls SET created_at = now() - interval '200 days' WHERE tenant_id = $1",
      [id],
    );
    await admin.put('/privacy/retention', { bin: 90, chats: 100, uploads: 7, logs: 730 });
    await eventually(async () => (await kept()).join() === 'false,false');
    await admin.put('/privacy/retention', { bin: 90, chats: 100, uploads: 7, logs: 190 });
    await eventually(async () => (await kept()).length === 0);
  });

  it('works through an OpenAI-compatible server, opens its breaker, and is refunded after a crash', async () => {
    const { model } = server;
    const env = { ...model.openAiEnv, AI_PROMPT_MODELS: 'chat=larger-model' };
    const other = await startKutuk({ command: 'api', env, beside: server.kutuk });
    try {
      const { id, admin, ask, balance } = await setUp({}, other);
      expect((await (await startChat(admin)).ask('Merhaba')).text).toBe('Tamam.');
      expect(model.requests).toMatchObject([
        { path: '/v1/chat/completions', body: { model: 'larger-model' } },
      ]);

      model.script({ tools: [{ name: 'count_residents', input: { filter: JSON.stringify({ all: [] }) } }] });
      expect((await (await startChat(admin)).ask('Kaç kişi var?')).results).toMatchObject([{ rows: [[0]] }]);
      model.script({ text: 'Tamam.', contextTokens: 4096 });
      const { results } = await (await other.operator()).post('/model/connection/test');
      expect(results.map(({ model, failure }) => [model, failure?.code])).toEqual([
        ['larger-model', 'context_exceeded'],
        ['own-model', undefined],
      ]);
      model.reset();

      model.script({ text: 'Yarım', then: 'hang' });
      const unfinished = await (await (await startChat(admin)).send('Merhaba')).read('token');
      await unfinished.leave();

      model.respond(() => ({ status: 401 }));
      for (let call = 0; call < 6; call++) expect((await ask()).fallback).toBe('provider_down');
      expect(model.requests.filter(({ body }) => body.model === 'own-model')).toHaveLength(5);

      expect((await admin.get('/credits')).balance).toBe(2);
      await other.kill();
      await server.kutuk.sql('UPDATE credit_reservations SET leased_until = now() WHERE tenant_id = $1', [
        id,
      ]);
      expect(await eventually(balance)).toBe(3);
    } finally {
      await other.stop();
    }
  });
}
