import { calling, querying, tenantWithResidents } from '../chat/support.js';
import { startChat } from '../support/index.js';
import type { ModelServer } from './support.js';

export function providerTests(server: ModelServer) {
  it('gets the same earlier content in every turn of an answer', async () => {
    const { admin } = await tenantWithResidents(server.kutuk);
    const chat = await startChat(admin);
    server.model.script(querying("SELECT count(*) FROM citizens WHERE occupation = 'usta terzi'"));
    await chat.ask('Kaç usta terzi var?');

    // The result makes "terzi" a name. Redacting the system text again would hide it in the earlier query too.
    server.model.reset();
    await admin.post('/citizens', { givenName: 'Ali', familyName: 'Yel', occupation: 'terzi hanım' });
    server.model.script(querying('SELECT occupation, count(*) FROM citizens GROUP BY 1'));
    expect((await chat.ask('Peki meslekler?')).done).toMatchObject({ status: 'done', source: 'model' });
    const [first, second] = server.model.requests.map(({ body }) => body);
    expect(second.system).toEqual(first.system);
  });

  it('is told in plain words what is wrong with a tool’s input', async () => {
    const { admin } = await server.kutuk.createTenant();
    server.model.script(
      calling('count_residents', { filter: { field: 'age', operator: 'above', value: 5 } }),
    );
    await (await startChat(admin)).ask('Kaç kişi var?');
    const { detail } = JSON.parse(server.model.requests[1].lastText);
    expect(detail).toMatch(/^Invalid option: .*"atLeast".*\(filter\.operator\)$/);
  });

  it('has the tokens of a broken stream logged', async () => {
    const { admin } = await server.kutuk.createTenant();
    server.model.script({ text: 'Yarım kalan bir yanıt', then: 'drop' });
    await (await startChat(admin)).ask('Merhaba');
    const [call] = await admin.all('/model/calls');
    expect(call).toMatchObject({ outcome: 'broken_stream', inputTokens: 120, outputTokens: 6, credits: 0 });
    expect(call.costUsd).toBeGreaterThan(0);
  });

  it('has its reason for a refusal shown to the operator, less what it quotes of the request', async () => {
    const { admin } = await server.kutuk.createTenant({ aiMode: 'full' });
    const message = "Invalid content near 'Zerduşa Rose has cancer, 0532 987 65 43', Zerdu\\u015fa: too long";
    server.model.script({ status: 400, message });
    await (await startChat(admin)).ask('Zerduşa Rose has cancer, 0532 987 65 43');

    expect(await (await server.kutuk.operator()).get('/model/connection')).toEqual({
      provider: 'anthropic',
      models: ['claude-haiku-5-5'],
      latestFailure: {
        at: expect.any(String),
        model: 'claude-haiku-5-5',
        code: 'rejected',
        status: 400,
        detail: "Invalid content near '…: too long",
      },
    });
    expect(await admin.refusal('GET', '/model/connection')).toBe('403 forbidden');
  });

  it('is tested with a fixed text', async () => {
    const operator = await server.kutuk.operator();
    const test = async () => (await operator.post('/model/connection/test')).results;
    server.model.script({ status: 401, message: 'invalid x-api-key' });
    expect(await test()).toMatchObject([{ failure: { status: 401, detail: 'invalid x-api-key' } }]);
    expect(await test()).toEqual([{ model: 'claude-haiku-5-5', durationMs: expect.any(Number) }]);
    expect(server.model.requests.map(({ lastText }) => lastText)).toEqual(['Say OK.', 'Say OK.']);
  });
}
