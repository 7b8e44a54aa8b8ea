import { createPostgresBackend, Queue, setDefaultBackendFactory } from 'bullmq';
import { addAll, ayse, scan, stranger } from '../duplicates/residents.js';
import { type Client, eventually, gate, sharedKutuk, validNationalId } from '../support/index.js';
import { type ModelServer, settledBalance } from './support.js';

const IN_ENGLISH = { 'accept-language': 'en' };

export function briefingTests(server: ModelServer) {
  /** Three records: a pair of duplicates, of which one has a number, and a stranger born in the future. */
  async function setUp(options = {}, kutuk = server.kutuk) {
    const tenant = await kutuk.createTenant({ credits: 5, ...options });
    const records = [
      { ...ayse, givenName: 'Ayse', phone: '05321112233' },
      { ...ayse, nationalId: validNationalId(1) },
      { ...stranger, nationalId: validNationalId(2) },
    ];
    const added = await addAll(tenant.admin, records);
    await kutuk.sql("UPDATE citizens SET birth_date = '2999-01-01' WHERE id = $1", [added[2].id]);
    await scan(tenant.admin);
    const [pair] = await tenant.admin.all('/duplicates');
    const [numbered, unnumbered] = pair.a.nationalId ? ['a', 'b'] : ['b', 'a'];
    const advise = () => tenant.admin.post(`/duplicates/${pair.id}/advice`);
    return { ...tenant, advise, numbered, unnumbered, balance: () => settledBalance(kutuk, tenant.id) };
  }

  const written = (client: Client) =>
    eventually(async () => {
      const briefing = await client.get('/briefing');
      return !briefing.isWriting && briefing;
    });

  /** Runs the schedule now, as its timer would. */
  async function runRefreshSchedule() {
    setDefaultBackendFactory(createPostgresBackend);
    const queue = new Queue('light', { connection: { connectionString: server.kutuk.databaseUrl } as any });
    try {
      const job = await queue.add('briefings.refresh', {});
      await eventually(() => job.isCompleted());
    } finally {
      await queue.close();
    }
  }

  it('answers by rules where there is no model, in the reader’s language', async () => {
    const kutuk = sharedKutuk();
    const { admin, addUser, advise, numbered, balance } = await setUp({}, kutuk as any);
    const briefing = await admin.get('/briefing');
    expect(briefing).toMatchObject({ source: 'rules', fallback: 'no_provider', isWriting: false });
    expect(briefing.text).toMatch(
      /^Kütükte 3 kayıt var; tamamı bu ay eklendi\. .* 2 kayıtta .* Önce “Doğum tarihi gelecekte” sorunu olan 1 kaydı düzeltin\. .* 1 kayıt çiftini/,
    );
    expect(await admin.get('/briefing')).toEqual(briefing);
    expect((await admin.request('GET', '/briefing', undefined, IN_ENGLISH)).body.text).toContain(
      'holds 3 records',
    );

    expect((await admin.request('POST', '/explanations/anomalies', {}, IN_ENGLISH)).body).toMatchObject({
      source: 'rules',
      text: expect.stringMatching(
        /^2 of .* 3 records .* First fix the 1 record marked “Birth date in the future”.*“No identity number” \(1\)/,
      ),
    });
    expect(await advise()).toMatchObject({
      source: 'rules',
      keep: numbered,
      values: { givenName: 'Ayşe', phone: '+905321112233', nationalId: expect.stringMatching(/^\*{9}/) },
    });

    const editor = await addUser('editor');
    const fail = () =>
      kutuk.anonymous.request('POST', '/auth/login', { email: editor.email, password: 'not the password' });
    await fail();
    await fail();
    expect((await admin.get('/explanations/audit')).text).toContain('Olağan dışı bir hareket görülmedi.');
    await fail();
    await admin.patch(`/users/${editor.id}`, { role: 'viewer' });
    await admin.post('/reports/export', { format: 'csv' });
    expect((await admin.get('/explanations/audit')).text).toMatch(
      /Deneme editor hesabında 3 başarısız oturum açma.*Deneme Yöneticisi .*rol.* \(Deneme editor; .*Deneme Yöneticisi .*aktardı/,
    );
    expect(await admin.refusal('POST', '/briefing/refresh')).toBe('503 no_provider');
    expect(await balance()).toBe(5);
  });

  describe('the briefing', () => {
    it('makes one call for fifty openings, waits for none, and keeps the text for six hours', async () => {
      const { id, admin, balance } = await setUp();
      expect([server.model.requests, await balance()]).toEqual([[], 5]);
      const reply = gate();
      server.model.script(
        { text: 'Kütükte 3 kayıt var.', until: reply.opened },
        { text: 'Artık 4 kayıt var.' },
      );
      const openings = await Promise.all(Array.from({ length: 50 }, () => admin.get('/briefing')));
      expect(new Set(openings.map(({ source, isWriting }) => `${source} ${isWriting}`))).toEqual(
        new Set(['rules true']),
      );
      reply.open();
      expect(await written(admin)).toMatchObject({
        text: 'Kütükte 3 kayıt var.',
        source: 'model',
        isOutdated: false,
      });
      expect([server.model.requests.length, await balance()]).toEqual([1, 4]);

      const age = () =>
        server.kutuk.sql(
          `UPDATE briefings SET generated_at = generated_at - interval '6 hours', due_at = due_at - interval '6 hours'
         WHERE tenant_id = $1`,
          [id],
        );
      await age();
      // The counts are the same, so the text is renewed for free.
      expect(await written(admin)).toMatchObject({ text: 'Kütükte 3 kayıt var.', source: 'model' });
      await admin.post('/citizens', { givenName: 'Nuri' });
      expect(await admin.get('/briefing')).toMatchObject({
        source: 'model',
        isOutdated: true,
        isWriting: false,
      });
      await age();
      expect(await written(admin)).toMatchObject({ text: 'Artık 4 kayıt var.', source: 'model' });
      expect([server.model.requests.length, await balance()]).toEqual([2, 3]);
    });

    it('is renewed in the background only where the last one was read', async () => {
      const tenants = await Promise.all([1, 2, 3].map(() => server.kutuk.createTenant({ credits: 5 })));
      const [inUse, abandoned] = tenants;
      for (const [{ id, admin }, lastRead] of [
        [inUse, '1 hour'],
        [abandoned, '7 hours'],
      ] as const) {
        await written(admin);
        await admin.post('/citizens', { givenName: 'Nuri' });
        await server.kutuk.sql(
          `UPDATE briefings SET generated_at = now() - interval '6 hours', due_at = now(), read_at = now() - $2::interval
         WHERE tenant_id = $1`,
          [id, lastRead],
        );
      }
      await runRefreshSchedule();
      await eventually(
        async () => (await server.kutuk.sql('SELECT FROM briefings WHERE is_writing')).length === 0,
      );
      expect(await Promise.all(tenants.map(({ id }) => settledBalance(server.kutuk, id)))).toEqual([3, 4, 5]);
    });

    it('shows the template and refunds when a number is invented, and asks again only on request', async () => {
      const { admin, balance } = await setUp();
      server.model.script({ text: 'Kütükte 3.517 kayıt var.' }, { text: 'Kütükte 3 kayıt var.' });
      const refused = {
        source: 'rules',
        fallback: 'bad_reply',
        text: expect.stringContaining('Kütükte 3 kayıt var;'),
      };
      expect(await written(admin)).toMatchObject(refused);
      expect(await admin.get('/briefing')).toMatchObject(refused);
      expect([server.model.requests.length, await balance()]).toEqual([1, 5]);
      await admin.post('/briefing/refresh');
      expect(await written(admin)).toMatchObject({ source: 'model' });
    });

    it('answers by rules at zero credits', async () => {
      const { admin } = await server.kutuk.createTenant({ credits: 0 });
      expect(await admin.get('/briefing')).toMatchObject({
        source: 'rules',
        fallback: 'insufficient_credits',
      });
      expect(await admin.refusal('POST', '/briefing/refresh')).toBe('402 insufficient_credits');
    });
  });

  it('checks the numbers of the anomaly summary', async () => {
    const { admin, balance } = await setUp();
    server.model.script({ text: 'Kırk kayıt hatalı.' }, { text: '2 kayıt hatalı.' });
    expect(await admin.post('/explanations/anomalies')).toMatchObject({
      source: 'rules',
      fallback: 'bad_reply',
    });
    expect(await admin.post('/explanations/anomalies')).toMatchObject({
      source: 'model',
      text: '2 kayıt hatalı.',
    });
    expect(await balance()).toBe(4);
  });

  it('takes merge advice only if every value comes from one of the records', async () => {
    const { advise, numbered, unnumbered, balance } = await setUp();
    const advice = (...choices: object[]) => ({
      json: { keep: numbered, choices, confidence: 'high', reason: 'Numarası var.' },
    });
    server.model.script(
      advice({ field: 'givenName', from: numbered, value: 'Ayşegül' }),
      advice({ field: 'givenName', from: 'Ayşegül' }),
      advice({ field: 'phone', from: numbered }),
      advice({ field: 'givenName', from: unnumbered }),
    );
    for (let call = 0; call < 3; call++)
      expect(await advise()).toMatchObject({
        source: 'rules',
        fallback: 'bad_reply',
        values: { givenName: 'Ayşe' },
      });
    expect(await advise()).toMatchObject({
      source: 'model',
      reason: 'Numarası var.',
      values: { givenName: 'Ayse', phone: '+905321112233' },
    });
    expect(await balance()).toBe(4);
  });

  it('gives the audit explainer twenty events at most, and puts the names of staff back', async () => {
    const { admin } = await setUp();
    for (let search = 0; search < 25; search++) await admin.get('/citizens?q=tandogan');
    server.model.script({ text: '[USER_1] kütükte arama yaptı.' });
    expect((await admin.post('/explanations/audit')).text).toBe('Deneme Yöneticisi kütükte arama yaptı.');
    const { lastText } = server.model.requests[0];
    expect(JSON.parse(lastText).latest).toHaveLength(20);
    expect(lastText).not.toMatch(/Deneme|tando/i);
  });
}
