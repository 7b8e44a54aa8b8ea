import { calling } from '../chat/support.js';
import { startChat } from '../support/index.js';
import type { ModelServer } from './support.js';

export function redactionTests(server: ModelServer) {
  it('loses two ordinary words only if they are a resident’s name, also one in the bin', async () => {
    const { admin } = await server.kutuk.createTenant();
    const sent = async () => (await (await startChat(admin)).ask('dün genç yaşar gelmiş')).done.sentText;
    await admin.post('/citizens', { givenName: 'Yaşar', familyName: 'Kaya' });
    await admin.post('/citizens', { givenName: 'Ali', familyName: 'Genç' });
    expect(await sent()).toBe('dün genç yaşar gelmiş');
    const { id } = await admin.post('/citizens', { givenName: 'Yaşar', familyName: 'Genç' });
    expect(await sent()).toBe('dün [NAME_1] [NAME_2] gelmiş');
    await admin.delete(`/citizens/${id}`);
    expect(await sent()).toBe('dün [NAME_1] [NAME_2] gelmiş');
  });

  it('is shown to its writer as it was sent, and only if it was', async () => {
    const { admin } = await server.kutuk.createTenant({ credits: 1 });
    const chat = await startChat(admin);
    for (const text of ['şahziye kayıtlı mı?', 'peki zozan?']) await chat.ask(text);
    expect(server.model.requests.map(({ lastText }) => lastText)).toEqual(['[NAME_1] kayıtlı mı?']);
    expect((await chat.messages()).map(({ sentText }) => sentText)).toEqual(['[NAME_1] kayıtlı mı?', null]);
  });

  it('stays home as a whole when the assistant has asked for a note’s text, and reaches the card', async () => {
    const { admin } = await server.kutuk.createTenant();
    const { id } = await admin.post('/citizens', { givenName: 'Ali', familyName: 'Kaya' });
    const [chat, note] = [await startChat(admin), 'kirasını ödeyemiyor, evden çıkarılacak'];
    server.model.script({ text: 'Nota ne yazayım?' }, calling('add_note', { ref: id, text: '[VALUE_1]' }));
    await chat.ask('Bu kayda not ekle');
    const [{ proposal }] = (await chat.ask(note)).ofType('approval_required');
    await chat.ask('teşekkürler');
    expect(JSON.stringify(proposal)).toContain(note);
    expect(server.model.received()).not.toContain('kirasını');
  });
}
