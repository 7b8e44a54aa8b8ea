import type { ModelServer } from '../model/support.js';
import { type Client, startChat, validNationalId } from '../support/index.js';
import { calling, querying, tenantWithResidents } from './support.js';

export function proposalTests(running: ModelServer) {
  const call = async (client: Client, tool: string, input: object, more?: object) => {
    running.model.script(calling(tool, input));
    return (await startChat(client)).ask('bunu yap', more);
  };
  const propose = async (client: Client, tool: string, input: object) =>
    (await call(client, tool, input)).ofType('approval_required')[0].proposal;
  const approve = (client: Client, { id }: { id: string }) => client.post(`/proposals/${id}/approve`);
  const refusalOf = (client: Client, { id }: { id: string }) =>
    client.refusal('POST', `/proposals/${id}/approve`);

  it('changes nothing until the user who asked approves, and then once', async () => {
    const { admin, addUser, residents } = await tenantWithResidents(running.kutuk);
    const { client } = await addUser('editor');
    const path = `/citizens/${residents[1].id}`;
    const chat = await startChat(client);
    running.model.script(querying("SELECT id FROM citizens WHERE birth_date = '1990-05-01'"));
    await chat.ask('1990 doğumluyu bul');
    running.model.script(calling('update_resident', { ref: 'r1_1_1', fields: { district: 'mamak' } }));
    const [{ proposal }] = (await chat.ask('ilçesini değiştir')).ofType('approval_required');
    expect(running.model.requests[2].raw).toContain('r1_1_1\\"');
    expect(proposal).toMatchObject({
      status: 'pending',
      subject: 'Ayşe Yılmaz · 1990 · Çankaya',
      changes: [{ field: 'district', before: 'Çankaya', after: 'Mamak' }],
    });
    expect((await admin.get(path)).version).toBe(1);
    expect(await refusalOf(admin, proposal)).toBe('404 not_found');

    const clicks = await Promise.all(
      [1, 2, 3].map(() => client.request('POST', `/proposals/${proposal.id}/approve`)),
    );
    expect(clicks.map(({ status }) => status).sort()).toEqual([200, 409, 409]);
    expect(await admin.get(path)).toMatchObject({ district: 'Mamak', version: 2 });
    expect((await chat.messages())[1].parts[2].proposal.status).toBe('applied');
  });

  it('fails once the record has changed, the time is up, it was rejected, or the right is gone', async () => {
    const { kutuk } = running;
    const { admin, addUser, residents } = await tenantWithResidents(kutuk);
    const editor = await addUser('editor');
    const deletion = (index: number) =>
      propose(editor.client, 'delete_resident', { ref: residents[index].id });
    const [stale, expired, rejected, demoted] = [
      await deletion(0),
      await deletion(1),
      await deletion(2),
      await deletion(3),
    ];

    await admin.patch(`/citizens/${residents[0].id}`, { version: 1, occupation: 'Terzi' });
    expect(await refusalOf(editor.client, stale)).toBe('409 stale_version');
    expect(await editor.client.get(`/proposals/${stale.id}`)).toMatchObject({
      status: 'failed',
      failure: expect.stringContaining('değişti'),
    });
    await kutuk.sql('UPDATE chat_proposals SET expires_at = now() WHERE id = $1', [expired.id]);
    expect(await refusalOf(editor.client, expired)).toBe('409 proposal_expired');
    await editor.client.post(`/proposals/${rejected.id}/reject`);
    expect(await refusalOf(editor.client, rejected)).toBe('409 proposal_decided');
    await admin.patch(`/users/${editor.id}`, { role: 'viewer' });
    expect(await refusalOf(editor.client, demoted)).toBe('403 forbidden');
    expect((await admin.get('/citizens')).total).toBe(5);

    running.model.reset();
    const asViewer = await call(editor.client, 'delete_resident', { ref: residents[4].id });
    expect([asViewer.results[0].error, asViewer.ofType('approval_required')]).toEqual([
      'Bu işlem için yetkiniz yok.',
      [],
    ]);
    expect(running.model.requests[0].body.tools.map(({ name }: any) => name)).not.toContain(
      'delete_resident',
    );
    const stranger = (await kutuk.createTenant()).admin;
    expect((await call(stranger, 'delete_resident', { ref: residents[4].id })).results[0].error).toContain(
      'bulunamadı',
    );
  });

  it('creates, merges and deletes records, with the number kept out of sight', async () => {
    const { kutuk, model } = running;
    const { admin } = await kutuk.createTenant();
    const keep = await admin.post('/citizens', { givenName: 'Can', occupation: 'Terzi' });
    const nationalId = validNationalId(77);
    model.script(
      calling('create_resident', { fields: { givenName: 'Can', nationalId: '[ID_1]', occupation: 'Aşçı' } }),
    );
    const asked = await (await startChat(admin)).ask(`${nationalId} numarasıyla ekle`);
    expect(JSON.stringify(asked.events)).not.toContain(nationalId);
    const [remove] = (await approve(admin, asked.ofType('approval_required')[0].proposal)).citizenIds;

    const merge = await propose(admin, 'merge_residents', { keep: keep.id, remove });
    expect(merge.changes).toMatchObject([{ field: 'nationalId', before: null }]);
    expect(merge.removed.changes).toEqual([{ field: 'occupation', before: 'Aşçı', after: 'Terzi' }]);
    await approve(admin, merge);
    expect(await admin.post(`/citizens/${keep.id}/reveal`, { purpose: 'Deneme' })).toEqual({ nationalId });
    await approve(admin, await propose(admin, 'delete_resident', { ref: keep.id }));
    expect((await admin.get('/citizens')).total).toBe(0);
  });

  it('handles notes, reports and the profile', async () => {
    const { admin } = await running.kutuk.createTenant();
    const { id } = await admin.post('/citizens', { givenName: 'Can' });
    const notes = async () => (await admin.get(`/citizens/${id}/notes`)).items.map(({ text }: any) => text);
    const onOpenRecord = await call(admin, 'add_note', { ref: 'open', text: 'eski' }, { openCitizenId: id });
    await approve(admin, onOpenRecord.ofType('approval_required')[0].proposal);
    await approve(admin, await propose(admin, 'add_note', { ref: id, text: 'yeni' }));
    const deletion = await propose(admin, 'delete_note', { ref: id, note: 2 });
    await approve(admin, await propose(admin, 'edit_note', { ref: id, note: 2, text: 'düzeltildi' }));
    expect(await refusalOf(admin, deletion)).toBe('409 stale_version');
    await approve(admin, await propose(admin, 'delete_note', { ref: id, note: 1 }));
    expect(await notes()).toEqual(['düzeltildi']);

    await approve(admin, await propose(admin, 'save_report', { name: 'İlçeler', groupBy: ['district'] }));
    expect((await admin.get('/reports')).items).toMatchObject([{ name: 'İlçeler', groupBy: ['district'] }]);
    await approve(admin, await propose(admin, 'update_profile', { language: 'en' }));
    expect((await admin.get('/me')).user.language).toBe('en');
  });

  it('sends the browser only to pages that the user may see', async () => {
    const { admin, addUser } = await running.kutuk.createTenant();
    const resultOf = async (client: Client, page: string) =>
      (await call(client, 'open_page', { page })).results[0];
    expect((await resultOf(admin, 'audit')).action).toEqual({ path: '/audit' });
    expect((await resultOf(admin, '//example.org')).error).toContain('page');
    expect((await resultOf((await addUser('viewer')).client, 'audit')).error).toBe(
      'Bu işlem için yetkiniz yok.',
    );
  });
}
