import { sharedKutuk, startChat } from '../support/index.js';
import { balanceOf, tenantWithResidents, ZUMRUT } from './support.js';

const kutuk = sharedKutuk();
let tenant: Awaited<ReturnType<typeof tenantWithResidents>>;

beforeAll(async () => {
  tenant = await tenantWithResidents(kutuk);
});

describe('with no model', () => {
  it('counts, follows up, breaks down and lists, for free', async () => {
    const chat = await startChat(tenant.admin);
    const women = await chat.ask("Ankara'da kaç kadın var?");
    expect(women.events.map(({ type }) => type)).toEqual(['tool_use', 'tool_result', 'token', 'done']);
    expect(women.results[0].rows).toEqual([[3]]);
    expect(women.text).toBe(
      'Bu ölçüte uyan **3** aktif sakin var (İl: Ankara, Cinsiyet: Kadın).\n\nTaşınanlar ve vefat edenler sayılmadı.',
    );
    expect(women.done).toMatchObject({ source: 'rules', creditsUsed: 0, status: 'done' });
    expect(women.done.notice).toBeUndefined();

    expect((await chat.ask('peki erkekler?')).results[0].rows).toEqual([[1]]);
    const list = (await chat.ask('listele')).results[0];
    expect(list.rows).toEqual([['Mehmet', 'Demir', null, 'Erkek', 'Ankara', 'Mamak']]);
    expect(list.citizenIds).toEqual([tenant.residents[3].id]);

    const byDistrict = (await chat.ask('ilçelere göre kadın sayısı')).results[0];
    expect(byDistrict.rows.map((row: any[]) => row.at(-1))).toEqual([2, 1, 1]);
    expect(await balanceOf(tenant.admin)).toBe(100);
  });

  it('gives no number for a question with a word that it does not know, and keeps the thread', async () => {
    const chat = await startChat(tenant.admin);
    await chat.ask("Ankara'da kaç kadın var?");
    const answer = await chat.ask("İzmir'de kaç solak var?");
    expect(answer.results).toEqual([]);
    expect(answer.text).toContain('“solak”');
    expect(answer.text).not.toMatch(/\d/);
    expect((await chat.ask('peki erkekler?')).results[0].rows).toEqual([[1]]);
  });

  it('answers in the language asked for, and says what it can do', async () => {
    const chat = await startChat(tenant.admin);
    const english = { 'accept-language': 'en' };
    expect((await chat.ask('hello', {}, english)).text).toContain('How many women are there?');
    expect((await chat.ask('how many records are there?', {}, english)).text).toBe(
      'The register holds **5** records.',
    );
  });

  it('finds by identity number, and stores the number nowhere', async () => {
    const chat = await startChat(tenant.admin);
    expect((await chat.ask(`${ZUMRUT.nationalId} kimin?`)).results[0].citizenIds).toEqual([
      tenant.residents[0].id,
    ]);
    await chat.ask(`numarası ${ZUMRUT.nationalId} olan kadınlar`);
    for (const table of ['chats', 'chat_messages', 'chat_events', 'chat_queries', 'audit_details']) {
      expect(
        await kutuk.sql(`SELECT t::text FROM ${table} t WHERE t::text LIKE $1`, [`%${ZUMRUT.nationalId}%`]),
      ).toEqual([]);
    }
  });
});

describe('conversations', () => {
  it('keep their messages in order, take a title, and can be renamed and deleted', async () => {
    const { client } = await tenant.addUser('viewer');
    const [first, second] = [await startChat(client), await startChat(client)];
    expect((await client.fetch('GET', `${first.path}/stream`)).status).toBe(204);
    const one = await first.ask('kaç kadın var');
    const two = await first.ask('kaç erkek var');
    expect([...one.events, ...two.events].map(({ id }) => id)).toEqual([1, 2, 3, 4, 5, 6, 7, 8]);
    expect((await (await first.resume(one.lastId)).read()).events).toEqual(two.events);

    const messages = await first.messages();
    expect(messages.map(({ position, text }) => [position, text])).toEqual([
      [1, 'kaç kadın var'],
      [2, 'kaç erkek var'],
    ]);
    expect(messages[0].parts.map(({ type }: any) => type)).toEqual(['tool_use', 'tool_result', 'text']);

    const page = await client.get('/chats?limit=1');
    expect(page).toMatchObject({ total: 2, items: [{ id: first.id, title: 'kaç kadın var' }] });
    expect((await client.get(`/chats?cursor=${page.nextCursor}`)).items).toMatchObject([{ id: second.id }]);
    expect((await client.patch(first.path, { title: ' Sayımlar ' })).title).toBe('Sayımlar');
    await client.delete(first.path);
    expect(await client.refusal('GET', `${first.path}/messages`)).toBe('404 not_found');
  });

  it("are nobody else's, not even an admin's", async () => {
    const chat = await startChat((await tenant.addUser('editor')).client);
    const { done } = await chat.ask('kaç kadın var');
    const attempts = [
      ['GET', `${chat.path}/messages`],
      ['GET', `${chat.path}/stream`],
      ['POST', `${chat.path}/messages`, { text: 'merhaba' }],
      ['POST', `${chat.path}/stop`],
      ['PATCH', chat.path, { title: 'x' }],
      ['DELETE', chat.path],
      ['PUT', `/messages/${done.messageId}/vote`, { value: 'up' }],
    ] as const;
    for (const [method, path, body] of attempts)
      expect(await tenant.admin.refusal(method, path, body)).toBe('404 not_found');
  });

  it('refuse bad input by name, and lose nothing', async () => {
    const chat = await startChat(tenant.admin);
    for (const text of ['  ', 'x'.repeat(4001), 'a\0b', 7]) {
      expect(await tenant.admin.refusal('POST', `${chat.path}/messages`, { text })).toBe(
        '400 invalid_request',
      );
    }
    expect((await chat.ask('kaç kadın var')).done.status).toBe('done');
    const resumed = await tenant.admin.request('GET', `${chat.path}/stream`, undefined, {
      'last-event-id': 'x',
    });
    expect(resumed.body.errors).toMatchObject([{ path: 'Last-Event-ID' }]);
    expect(await chat.messages()).toHaveLength(1);
  });
});

describe('the query log and votes', () => {
  it('let a colleague run a question again on the records of today, and export it', async () => {
    const { admin, addUser } = await tenantWithResidents(kutuk);
    const viewer = (await addUser('viewer')).client;
    await (await startChat(admin)).ask("İzmir'deki kadınları listele");
    await (await startChat(admin)).ask('kaç erkek var');
    await admin.post('/citizens', { givenName: 'Ece', gender: 'female', province: 'İzmir' });

    const { items } = await viewer.get('/queries?q=IZMIR');
    expect(items).toMatchObject([
      { question: "İzmir'deki kadınları listele", askerName: 'Deneme Yöneticisi', rowCount: 1 },
    ]);
    const path = `/queries/${items[0].id}`;
    expect((await viewer.post(`${path}/run`)).rowCount).toBe(2);
    expect(await viewer.refusal('POST', `${path}/export`, {})).toBe('403 forbidden');
    expect(await admin.post(`${path}/export`)).toContain('Fatma;Kaya');
    expect(await tenant.admin.refusal('POST', `${path}/run`)).toBe('404 not_found');
  });

  it('bring a vote to the admin, also once its conversation is gone', async () => {
    const { admin, addUser } = await kutuk.createTenant();
    const { client } = await addUser('viewer');
    const chat = await startChat(client);
    const path = `/messages/${(await chat.ask('kaç kadın var')).done.messageId}/vote`;
    await client.put(path, { value: 'up' });
    await client.delete(path);
    expect((await admin.get('/votes')).total).toBe(0);
    await client.put(path, { value: 'up' });
    await client.put(path, { value: 'down', comment: 'Eksik saydı' });
    expect((await chat.messages())[0].vote).toBe('down');
    await client.delete(chat.path);
    expect((await admin.get('/votes?value=down')).items).toMatchObject([
      { comment: 'Eksik saydı', question: 'kaç kadın var', voterName: 'Deneme viewer', source: 'rules' },
    ]);
    expect(await client.refusal('GET', '/votes')).toBe('403 forbidden');
  });
});
