import type { ModelServer } from '../model/support.js';
import { holdLock } from '../operations/support.js';
import { eventually, gate, startChat } from '../support/index.js';
import { balanceOf, calling, querying, tenantWithResidents, ZUMRUT } from './support.js';

const { gender, province, district, ...personal } = ZUMRUT;
const TRACES = [...Object.values(personal), '5329876541', 'Pervazlı'];
const tracesIn = (text: string) => TRACES.filter((trace) => text.toLowerCase().includes(trace.toLowerCase()));
const NAME = `${ZUMRUT.givenName} ${ZUMRUT.familyName}`;
const TABLES = ['chats', 'chat_messages', 'chat_events', 'chat_proposals', 'chat_queries', 'chat_votes'];

export function privacyTests(running: ModelServer) {
  const storedFor = async (tenantId: string) => {
    const select = TABLES.map((table) => `SELECT t::text AS text FROM ${table} t WHERE tenant_id = $1`);
    return (await running.kutuk.sql(select.join(' UNION ALL '), [tenantId]))
      .map(({ text }) => text)
      .join('\n');
  };

  it('shows the user every value and a private model none, whatever shape the query gives them', async () => {
    const { kutuk, model } = running;
    const { admin, residents } = await tenantWithResidents(kutuk);
    const queries = [
      'SELECT * FROM citizens',
      'SELECT given_name AS province, count(*) FROM citizens GROUP BY 1',
      "SELECT province, string_agg(address || phone, ',') FROM citizens GROUP BY 1",
      'WITH t(gender) AS (SELECT email FROM citizens) SELECT max(gender) FROM t',
      'SELECT min(birth_date), max(phone::bigint) FROM citizens',
      'SELECT district FROM citizens GROUP BY 1 UNION SELECT mother_name FROM citizens',
    ];
    model.script(
      { tools: [...queries, 'SELECT given_name::int FROM citizens'].flatMap((sql) => querying(sql).tools) },
      {
        tools: [
          calling('count_residents', { groupBy: ['familyName'] }),
          calling('find_residents', { columns: ['phone'] }),
          calling('read_record', { ref: residents[0].id }),
        ].flatMap(({ tools }) => tools),
      },
    );
    const chat = await startChat(admin);
    const { results } = await chat.ask('dökümü göster');
    await chat.ask('teşekkürler');

    const [failed] = results.splice(queries.length, 1);
    expect(failed.error).toBeDefined();
    for (const { rows } of results) expect(tracesIn(JSON.stringify(rows))).not.toEqual([]);
    expect(tracesIn(model.received())).toEqual([]);
    expect(model.requests[1].lastText).toContain('"refs":["r1_1_1"');
    expect(model.requests[1].lastText).toContain('["Ankara","(withheld)"]');
    expect(model.requests[1].raw).not.toContain(residents[0].id);
  });

  it('puts placeholders back in SQL and in the answer, and lets no query turn one into its value', async () => {
    const { kutuk, model } = running;
    const { admin } = await tenantWithResidents(kutuk);
    model.script(
      ({ lastText }) => {
        const [first, second] = lastText.match(/\[NAME_\d+\]/g)!;
        const queries = [
          `SELECT count(*) FROM citizens WHERE given_name = '${first}' OR family_name = '${second}'`,
          `SELECT reverse('${first}') AS "${first}x"`,
          `SELECT reverse('${first}')::int`,
          `SELECT ${first}x FROM citizens`,
        ];
        return { tools: queries.flatMap((sql) => querying(sql).tools) };
      },
      { text: ['[NAM', 'E_1] bulundu.'] },
    );
    const { results, text } = await (
      await startChat(admin)
    ).ask(`${ZUMRUT.givenName} ya da O'Neil kaç kişi?`);
    expect(results.map(({ rows }) => rows)).toEqual([[[2]], [['aknaüdürmüZ']], undefined, undefined]);
    expect(text).toBe(`${ZUMRUT.givenName} bulundu.`);
    expect(model.received()).not.toMatch(/ümrüdü|aknaüdür|Neil/i);
  });

  it('lets no query cut an identity number into pieces, however it was typed', async () => {
    const { kutuk, model } = running;
    const { admin } = await kutuk.createTenant();
    const typed = ZUMRUT.nationalId.replace(/\d{3}/g, '$&/');
    model.script(querying("SELECT left('[ID_1]', 7)"));
    const { results } = await (await startChat(admin)).ask(`${typed} kim?`);
    expect(results[0].rows).toEqual([[typed.slice(0, 7)]]);
    expect(JSON.parse(model.requests[1].lastText).rows).toEqual([['(withheld)']]);
  });

  it('logs and sends no further turn about a person whose erasure has begun', async () => {
    const { kutuk, model } = running;
    const { id, admin, residents } = await tenantWithResidents(kutuk, { aiMode: 'full' });
    const firstTurn = gate();
    model.script({ ...calling('set_appearance', { theme: 'dark' }), until: firstTurn.opened });
    const answer = await (await startChat(admin)).send(`${NAME} kim?`);
    await eventually(() => model.requests.length === 1);

    // The erasure has searched every table by the time that it writes to this one.
    const lastStep = await holdLock(kutuk.databaseUrl, 'LOCK disposals IN SHARE MODE');
    const erased = admin.post(`/citizens/${residents[0].id}/erase`, { confirm: true });
    try {
      await lastStep.reached();
      firstTurn.open();
      const waiting = `SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event = 'advisory'`;
      await eventually(async () => model.requests.length > 1 || (await kutuk.sql(waiting)).length > 0);
    } finally {
      await lastStep.stop();
    }
    await erased;
    await answer.read();

    expect(model.requests).toHaveLength(1);
    expect(await kutuk.sql('SELECT request FROM model_calls WHERE tenant_id = $1', [id])).toEqual([
      { request: null },
    ]);
    expect(await balanceOf(admin)).toBe(100);
  });

  it('gives rows to a model in full mode but never the number, and none once the mode is private', async () => {
    const { kutuk, model } = running;
    const { id, admin } = await tenantWithResidents(kutuk, { aiMode: 'full' });
    const chat = await startChat(admin);
    model.script(querying('SELECT given_name, birth_date FROM citizens'), {
      text: `Doğumu ${ZUMRUT.birthDate}, numarası [ID_1].`,
    });
    await chat.ask(`${ZUMRUT.nationalId} ne zaman doğdu?`);
    expect(tracesIn(model.received())).toEqual([ZUMRUT.givenName, ZUMRUT.birthDate]);
    expect(await storedFor(id)).not.toContain(ZUMRUT.nationalId);

    await kutuk.sql("UPDATE tenants SET ai_mode = 'private' WHERE id = $1", [id]);
    model.reset();
    await chat.ask('başka?');
    expect(model.requests[0].body.messages).toHaveLength(3);
    expect(tracesIn(model.received())).toEqual([]);
  });

  it('forgets an erased person everywhere, also in an answer under way, and keeps the rest', async () => {
    const { kutuk, model } = running;
    const { id, admin, residents } = await tenantWithResidents(kutuk);
    const chat = await startChat(admin);
    model.script(
      calling('find_residents', { filter: { field: 'name', operator: 'is', value: '[NAME_1]' } }),
      { text: ['[NAME_1] ', '[NAME_2]'] },
    );
    const named = await chat.ask(`${NAME} kim?`);
    await admin.put(`/messages/${named.done.messageId}/vote`, { value: 'up' });
    model.script(calling('update_resident', { ref: 'r1_1_1', fields: { phone: null } }));
    const [{ proposal }] = (await chat.ask('telefonunu sil')).ofType('approval_required');
    model.script(querying('SELECT count(*) FROM citizens'));
    await chat.ask('kaç kişi var');
    model.script(querying('SELECT mother_name, birth_date FROM citizens'));
    await chat.ask('anne adları');
    const late = gate();
    model.script({ text: ['Bir', ' [NAME_1] [NAME_2]'], pause: late.opened });
    const unfinished = await (await (await startChat(admin)).send(`peki ${NAME}?`)).read('token');
    const file = JSON.stringify(await admin.get(`/citizens/${residents[0].id}/access-file`));
    expect(file).toContain('Sorgu geçmişi');

    await admin.post(`/citizens/${residents[0].id}/erase`, { confirm: true });
    late.open();
    await unfinished.read();
    expect(tracesIn(await storedFor(id))).toEqual([]);
    const messages = await chat.messages();
    expect(messages.map(({ status }) => status)).toEqual(['erased', 'erased', 'done', 'done']);
    expect(messages.slice(2).map(({ parts }) => parts[1].rows)).toEqual([[[5]], []]);
    expect(await admin.refusal('POST', `/proposals/${proposal.id}/approve`)).toBe('404 not_found');
    expect((await chat.ask('devam')).done.status).toBe('done');
  });

  it('disposes of old messages, queries and votes', async () => {
    const { kutuk } = running;
    const { id, admin } = await kutuk.createTenant({ aiMode: 'off' });
    const [idle, inUse] = [await startChat(admin), await startChat(admin)];
    await idle.ask('kaç kadın var');
    await admin.put(`/messages/${(await inUse.ask('kaç kadın var')).done.messageId}/vote`, { value: 'up' });
    for (const table of ['chat_messages', 'chat_queries', 'chat_votes']) {
      await kutuk.sql(`UPDATE ${table} SET created_at = now() - interval '40 days' WHERE tenant_id = $1`, [
        id,
      ]);
    }
    await kutuk.sql("UPDATE chats SET updated_at = now() - interval '40 days' WHERE tenant_id = $1", [id]);
    await inUse.ask('kaç erkek var');

    await admin.put('/privacy/retention', { ...(await admin.get('/privacy/retention')), chats: 30 });
    await eventually(async () => !(await storedFor(id)).includes('kadın'));
    expect((await admin.get('/chats')).items).toMatchObject([{ id: inUse.id }]);
    expect(await inUse.messages()).toMatchObject([{ text: 'kaç erkek var' }]);
  });
}
