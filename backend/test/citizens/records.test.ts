import { sharedKutuk, type TestTenant, validNationalId } from '../support/index.js';

const kutuk = sharedKutuk();
let tenant: TestTenant;
let admin: TestTenant['admin'];

beforeEach(async () => {
  tenant = await kutuk.createTenant();
  admin = tenant.admin;
});

describe('a record', () => {
  it('keeps names as typed, and takes official spellings where it knows them', async () => {
    const created = await admin.post('/citizens', {
      givenName: '  S\u0327ule   nur ',
      familyName: "<b>O'Neil</b>",
      birthDate: '1985-04-03',
      province: 'ISTANBUL',
      district: 'kadikoy',
      birthPlace: 'Lefkoşa',
      phone: '0 (532) 123 45 67',
      address: '',
    });
    expect(await admin.get(`/citizens/${created.id}`)).toMatchObject({
      givenName: 'Şule nur',
      familyName: "<b>O'Neil</b>",
      birthDate: '1985-04-03',
      province: 'İstanbul',
      district: 'Kadıköy',
      birthPlace: 'Lefkoşa',
      phone: '+905321234567',
      address: null,
      status: 'active',
      version: 1,
    });
  });

  it.each([
    [{ givenName: 'Ali', nationalId: '12345678901' }, 'nationalId', 'checksum'],
    [{ givenName: 'Ali', nationalId: '*********18' }, 'nationalId', 'masked'],
    [{ givenName: 'Ali', birthDate: '1990-02-31' }, 'birthDate', 'real day'],
    [{ givenName: 'Ali', gender: 'x' }, 'gender', 'female'],
    [{ givenName: 'Ali', surname: 'Er' }, '', 'surname'],
    [{ givenName: 'Ali', extra: { note: 'a\0b' } }, '', 'NUL'],
    [{ province: 'Ankara' }, 'givenName', 'name or an identity number'],
  ])('refuses %j and names the cause', async (fields, path, cause) => {
    const { status, headers, body } = await admin.request('POST', '/citizens', fields, {
      'accept-language': 'en',
    });
    expect([status, headers.get('content-type')]).toEqual([400, 'application/problem+json; charset=utf-8']);
    expect(body).toMatchObject({
      code: 'invalid_request',
      errors: [{ path, message: expect.stringContaining(cause) }],
    });
  });

  it('gives the second of two editors a conflict', async () => {
    const { id } = await admin.post('/citizens', { givenName: 'Ali' });
    const answers = await Promise.all(
      ['Er', 'Ak'].map((familyName) => admin.request('PATCH', `/citizens/${id}`, { version: 1, familyName })),
    );
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 409]);
    const winner = answers.find(({ status }) => status === 200)!.body;
    expect(await admin.get(`/citizens/${id}`)).toMatchObject({ version: 2, familyName: winner.familyName });
  });

  it('can be sent back as it was read', async () => {
    const record = await admin.post('/citizens', { givenName: 'Ali', nationalId: validNationalId(1) });
    expect(await admin.patch(`/citizens/${record.id}`, record)).toEqual(record);
    await admin.patch(`/citizens/${record.id}`, { ...record, familyName: 'Er' });
    expect(await admin.post(`/citizens/${record.id}/reveal`, { purpose: 'test' })).toEqual({
      nationalId: validNationalId(1),
    });
  });

  it('goes to the bin and comes back, with each step in its history', async () => {
    const { id } = await admin.post('/citizens', { givenName: 'Ali', extra: { Kat: '1' } });
    await admin.patch(`/citizens/${id}`, { version: 1, givenName: 'Veli', extra: { Kat: '2' } });
    await admin.delete(`/citizens/${id}`);
    expect(await admin.refusal('GET', `/citizens/${id}`)).toBe('404 not_found');
    expect((await admin.get('/citizens')).total).toBe(0);
    expect(await admin.get('/citizens/bin')).toMatchObject({ total: 1, items: [{ id }] });

    await admin.post(`/citizens/${id}/restore`);
    const first = await admin.get(`/citizens/${id}/history?limit=3`);
    const rest = await admin.get(`/citizens/${id}/history?cursor=${first.nextCursor}`);
    expect([...first.items, ...rest.items].map(({ kind }) => kind)).toEqual([
      'restore',
      'delete',
      'edit',
      'create',
    ]);
    expect(first.items[2]).toMatchObject({
      actorName: 'Deneme Yöneticisi',
      changes: [
        { field: 'givenName', before: 'Ali', after: 'Veli' },
        { field: 'extra.Kat', before: '1', after: '2' },
      ],
    });
  });

  it('has notes that can be edited, deleted and restored', async () => {
    const { id } = await admin.post('/citizens', { givenName: 'Ali' });
    const note = await admin.post(`/citizens/${id}/notes`, { text: 'Aradı' });
    await admin.patch(`/notes/${note.id}`, { version: 1, text: 'Geldi' });
    expect(await admin.refusal('PATCH', `/notes/${note.id}`, { version: 1, text: 'x' })).toBe(
      '409 stale_version',
    );
    await admin.delete(`/notes/${note.id}`);
    expect((await admin.get(`/citizens/${id}/notes`)).total).toBe(0);
    await admin.post(`/notes/${note.id}/restore`);
    expect(await admin.all(`/citizens/${id}/notes`)).toMatchObject([
      { text: 'Geldi', authorName: 'Deneme Yöneticisi' },
    ]);
  });
});

describe('an identity number', () => {
  const nationalId = validNationalId(424_242);

  it('stands in the clear in no reply but reveal, no table and no log', async () => {
    const { id } = await admin.post('/citizens', { givenName: 'Günlüksüz', nationalId });
    await admin.patch(`/citizens/${id}`, { version: 1, familyName: 'Er' });
    const paths = [`/citizens/${id}`, `/citizens?q=${nationalId}`, `/citizens/${id}/history`, '/audit'];
    const replies = await Promise.all(paths.map(admin.get));
    expect(replies[1].items).toMatchObject([{ id, nationalId: `*********${nationalId.slice(-2)}` }]);
    expect(await admin.post(`/citizens/${id}/reveal`, { purpose: 'Tebligat' })).toEqual({ nationalId });

    const stored = await kutuk.sql(
      `SELECT c::text FROM citizens c WHERE tenant_id = $1 UNION ALL SELECT v::text FROM citizen_versions v WHERE tenant_id = $1
       UNION ALL SELECT d::text FROM audit_details d WHERE tenant_id = $1`,
      [tenant.id],
    );
    const everything = JSON.stringify([replies, stored]) + kutuk.logs();
    expect(everything).not.toContain(nationalId);
    expect(everything).not.toContain(Buffer.from(nationalId).toString('hex'));
    expect(kutuk.logs()).not.toMatch(new RegExp(`Günlüksüz|${admin.token}`));
    expect((await admin.get('/audit?type=citizen.revealed')).items).toMatchObject([
      { subjectId: id, details: { purpose: 'Tebligat' } },
    ]);
  });

  it('is given to one record only, also when several ask at once', async () => {
    const answers = await Promise.all(
      [1, 2, 3, 4].map(() => admin.request('POST', '/citizens', { nationalId })),
    );
    expect(answers.map(({ status }) => status).sort()).toEqual([201, 409, 409, 409]);
  });

  it('blocks a restore once a newer record has taken it', async () => {
    const { id } = await admin.post('/citizens', { nationalId });
    await admin.delete(`/citizens/${id}`);
    await admin.post('/citizens', { nationalId });
    expect(await admin.refusal('POST', `/citizens/${id}/restore`)).toBe('409 national_id_in_use');
  });

  it('is hashed differently in each tenant', async () => {
    const other = await kutuk.createTenant();
    const ids = [
      (await admin.post('/citizens', { nationalId })).id,
      (await other.admin.post('/citizens', { nationalId })).id,
    ];
    expect(
      await kutuk.sql('SELECT DISTINCT national_id_hash FROM citizens WHERE id = ANY($1)', [ids]),
    ).toHaveLength(2);
  });
});
