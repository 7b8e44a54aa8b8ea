import type { ModelServer } from '../model/support.js';
import {
  Client,
  Conversation,
  eventually,
  gate,
  type KutukProcess,
  startChat,
  startKutuk,
} from '../support/index.js';
import { balanceOf } from './support.js';

const WORDS = Array.from({ length: 40 }, (_, index) => `söz${index} `);

export function streamTests(running: ModelServer) {
  let second: KutukProcess;
  const onSecond = ({ client, id }: Conversation) =>
    new Conversation(new Client(second.url, client.token), id);

  beforeAll(async () => {
    second = await startKutuk({ command: 'api', beside: running.kutuk, env: running.model.env });
  });
  afterAll(() => second.stop());

  it('goes on when the browser leaves, and resumes on either server with no gap or repeat', async () => {
    const chat = await startChat((await running.kutuk.createTenant()).admin);
    const rest = gate();
    running.model.script({ text: WORDS, pause: rest.opened });
    const first = await (await chat.send('anlat')).read('token');
    expect(first.response.headers.get('x-accel-buffering')).toBe('no');
    await first.leave();
    expect(await chat.messages()).toMatchObject([{ text: 'anlat', status: 'running' }]);

    const resumed = [await chat.resume(first.lastId), await onSecond(chat).resume(first.lastId)];
    rest.open();
    for (const stream of resumed) {
      expect(first.text + (await stream.read()).text).toBe(WORDS.join(''));
      expect(stream.events.map(({ id }) => id)).toEqual(WORDS.map((_, index) => index + 2));
    }
    expect((await (await chat.resume()).read()).text).toBe(WORDS.join(''));
    expect((await (await chat.resume(resumed[0].lastId)).read()).events).toEqual([]);
  });

  it('stops from any server, aborts the call, and charges only for what was shown', async () => {
    const { kutuk, model } = running;
    const { admin } = await kutuk.createTenant({ credits: 5 });
    const chat = await startChat(admin);
    model.script({ text: 'Başladı', then: 'hang' }, { until: gate().opened });
    const begun = await (await chat.send('anlat')).read('token');
    await onSecond(chat).client.post(`${chat.path}/stop`);
    expect(await balanceOf(admin)).toBe(4);
    expect((await begun.read()).done).toMatchObject({ status: 'stopped', creditsUsed: 1 });

    const silent = await chat.send('yine');
    await eventually(() => model.requests.length === 2);
    await admin.delete(chat.path);
    expect((await silent.read()).events).toMatchObject([{ type: 'done', status: 'stopped', creditsUsed: 0 }]);
    expect(await balanceOf(admin)).toBe(4);
    await eventually(() => model.requests.every(({ aborted }) => aborted));
  });

  it('allows five answers at once on all servers together, and one in a conversation', async () => {
    const { admin } = await running.kutuk.createTenant();
    const end = gate();
    running.model.respond(() => ({ text: 'Tamam.', until: end.opened }));
    const chats = await Promise.all(Array.from({ length: 8 }, () => startChat(admin)));
    const send = ({ client, path }: Conversation) =>
      client.fetch('POST', `${path}/messages`, { text: 'anlat' });
    const responses = await Promise.all(chats.map((chat, index) => send(index % 2 ? onSecond(chat) : chat)));
    expect(responses.map(({ status }) => status).sort()).toEqual([200, 200, 200, 200, 200, 429, 429, 429]);
    const refused = responses.findIndex(({ status }) => status === 429);
    expect(responses[refused].headers.get('retry-after')).toBe('3');
    expect(await chats[refused].messages()).toEqual([]);
    const busy = chats[responses.findIndex(({ ok }) => ok)];
    expect(await admin.refusal('POST', `${busy.path}/messages`, { text: 'bir daha' })).toBe(
      '429 answer_in_progress',
    );

    end.open();
    await Promise.all(responses.map((response) => response.text()));
    expect((await chats[refused].ask('şimdi')).done.status).toBe('done');
  });

  it('allows sixty messages a minute', async () => {
    const { admin } = await running.kutuk.createTenant({ aiMode: 'off' });
    const chat = await startChat(admin);
    for (let sent = 0; sent < 60; sent++) await chat.ask('merhaba');
    const refused = await admin.request('POST', `${chat.path}/messages`, { text: 'merhaba' });
    expect(refused.status).toBe(429);
    expect(Number(refused.headers.get('retry-after'))).toBeGreaterThan(0);
  });

  it('marks the answer of a server that dies as interrupted, and refunds it', async () => {
    const { kutuk, model } = running;
    const { id, admin } = await kutuk.createTenant({ credits: 5 });
    const chat = await startChat(admin);
    model.script({ text: 'Başladı', then: 'hang' });
    const begun = await (await onSecond(chat).send('anlat')).read('token');
    await begun.leave();
    await second.kill();
    expect(await balanceOf(admin)).toBe(4);
    const resumed = await chat.resume(begun.lastId);
    // This avoids waiting for both leases to expire.
    await kutuk.sql("UPDATE chat_messages SET alive_at = now() - interval '1 minute' WHERE tenant_id = $1", [
      id,
    ]);
    await kutuk.sql('UPDATE credit_reservations SET leased_until = now() WHERE tenant_id = $1', [id]);

    expect((await resumed.read()).events).toMatchObject([
      { id: 2, code: 'interrupted' },
      { id: 3, type: 'done', creditsUsed: 0 },
    ]);
    expect(await chat.messages()).toMatchObject([
      { status: 'interrupted', parts: [{ text: 'Başladı' }, { type: 'error' }] },
    ]);
    await eventually(async () => (await balanceOf(admin)) === 5);
    expect((await chat.ask('yeniden')).done.status).toBe('done');
  });
}
