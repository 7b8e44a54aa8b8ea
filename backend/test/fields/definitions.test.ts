import { Client, sharedKutuk } from '../support/index.js';
import { AID_VALUES, ownFieldsOf, setOwnValues, tenantWithFields } from './support.js';

const kutuk = sharedKutuk();

it('lists built-in and own fields together, whole or by pages, in the caller’s language', async () => {
  const { admin } = await tenantWithFields(kutuk);
  const { items, total, nextCursor } = await admin.get('/fields');
  expect([total, nextCursor]).toEqual([items.length, null]);
  expect(items).toContainEqual(
    expect.objectContaining({
      id: 'gender',
      key: 'gender',
      label: 'Cinsiyet',
      type: 'choice',
      choices: ['Kadın', 'Erkek'],
      options: [
        { value: 'female', label: 'Kadın' },
        { value: 'male', label: 'Erkek' },
      ],
      builtIn: true,
    }),
  );
  expect(items.at(-1)).toMatchObject({
    key: 'own_yardim',
    label: 'Yardım',
    type: 'choices',
    choices: ['Gıda', 'Kömür', 'Odun'],
    sensitive: false,
    builtIn: false,
    operators: ['is', 'missing', 'present'],
    groupable: true,
  });
  expect(items.find(({ key }) => key === 'age')).toMatchObject({
    type: 'number',
    builtIn: true,
    derived: true,
    sortable: true,
  });
  expect(items.find(({ key }) => key === 'nationalId')).toMatchObject({
    operators: ['missing', 'present'],
    sortable: false,
    groupable: false,
  });

  const first = await admin.get('/fields?limit=20');
  const rest = await admin.get(`/fields?cursor=${first.nextCursor}`);
  expect([first.items.length, [...first.items, ...rest.items]]).toEqual([20, items]);
  const english = await admin.request('GET', '/fields', undefined, { 'accept-language': 'en' });
  expect(english.body.items.find(({ key }) => key === 'gender').choices).toEqual(['Female', 'Male']);
  expect(await ownFieldsOf((await kutuk.createTenant()).admin)).toEqual([]);
});

it('lets editors and keys add fields and choices, and only admins change them', async () => {
  const { admin, addUser } = await kutuk.createTenant();
  const scopes = ['citizens:read', 'citizens:write'];
  const key = await admin.post('/api-keys', { name: 'Portal', scopes, expiresInDays: 1 });
  const callers = [(await addUser('editor')).client, new Client(kutuk.url, key.key)];
  for (const [index, client] of callers.entries()) {
    const { id } = await client.post('/fields', { label: `Kurs ${index}`, type: 'choice', sensitive: true });
    expect(await client.post(`/fields/${id}/choices`, { label: ' Dikiş ' })).toMatchObject({
      choices: ['Dikiş'],
      sensitive: true,
    });
    expect(await client.refusal('PATCH', `/fields/${id}`, { sensitive: false })).toBe('403 forbidden');
  }
});

it('refuses a label that any field has, whatever its case', async () => {
  const { admin, paths } = await tenantWithFields(kutuk);
  await admin.post(`${paths.own_kirada}/retire`);
  for (const label of ['GELİR', ' gelir', 'YARDIM', 'doğum tarihi', 'Birth date', 'YAŞ', 'Kirada']) {
    expect([label, await admin.refusal('POST', '/fields', { label, type: 'text' })]).toEqual([
      label,
      '409 label_in_use',
    ]);
  }
  expect(await admin.refusal('PATCH', paths.own_gelir, { label: 'konut' })).toBe('409 label_in_use');
  expect(await admin.patch(paths.own_gelir, { label: 'GELİR' })).toMatchObject({ label: 'GELİR' });
  expect(await admin.refusal('PATCH', '/fields/phone', { label: 'Cep' })).toBe('409 built_in_field');

  const twice = [1, 2].map(() => admin.request('POST', '/fields', { label: 'Okul', type: 'text' }));
  expect((await Promise.all(twice)).map(({ status }) => status).sort()).toEqual([201, 409]);
});

it('keeps a key and its values through renaming, reordering, retiring and restoring, and audits each', async () => {
  const { admin, paths } = await tenantWithFields(kutuk);
  const { id } = await admin.post('/citizens', { givenName: 'Hacer', custom: AID_VALUES });
  const income = await admin.patch(paths.own_gelir, { label: 'Aylık gelir', sensitive: true });
  expect(income).toMatchObject({ key: 'own_gelir', label: 'Aylık gelir', sensitive: true });
  expect((await admin.post('/fields', { label: 'Gelir', type: 'text' })).key).toBe('own_gelir_2');

  await admin.put('/fields/order', { ids: [income.id] });
  const keys = async () => (await ownFieldsOf(admin)).map(({ key }) => key).slice(0, 3);
  expect(await keys()).toEqual(['own_gelir', 'own_aciklama', 'own_basvuru']);

  expect(await admin.post(`${paths.own_gelir}/retire`)).toMatchObject({ retired: true });
  expect(await keys()).not.toContain('own_gelir');
  expect((await ownFieldsOf(admin, '?includeRetired=true')).at(-1)).toMatchObject({
    key: 'own_gelir',
    retired: true,
  });
  expect((await setOwnValues(admin, id, { own_kirada: true })).custom).not.toHaveProperty('own_gelir');
  await admin.post(`${paths.own_gelir}/restore`);
  expect((await admin.get(`/citizens/${id}`)).custom).toEqual({ ...AID_VALUES, own_kirada: true });

  const types = (await admin.all('/audit')).map(({ type }) => type).filter((type) => /^fields?\./.test(type));
  expect(types.slice(0, 5)).toEqual([
    'field.restored',
    'field.retired',
    'fields.reordered',
    'field.created',
    'field.updated',
  ]);
});

it('renames and joins choices without touching a record', async () => {
  const { admin, paths } = await tenantWithFields(kutuk);
  const { id } = await admin.post('/citizens', {
    givenName: 'Hacer',
    custom: { own_yardim: ['Kömür', 'Odun'] },
  });
  const choices = `${paths.own_yardim}/choices`;
  expect(await admin.refusal('POST', `${choices}/rename`, { from: 'Odun', to: 'KÖMÜR' })).toBe(
    '409 label_in_use',
  );
  await admin.post(`${choices}/rename`, { from: 'Kömür', to: 'Yakacak' });
  expect((await admin.post(`${choices}/join`, { labels: ['Odun'], into: 'Yakacak' })).choices).toEqual([
    'Gıda',
    'Yakacak',
  ]);
  expect((await admin.post(choices, { label: 'GIDA' })).choices).toEqual(['Gıda', 'Yakacak']);

  // The new choice must not take the number of the one that was joined.
  await admin.post(choices, { label: 'Nakit' });
  expect(await admin.get(`/citizens/${id}`)).toMatchObject({
    version: 1,
    custom: { own_yardim: ['Yakacak'] },
  });
  expect((await setOwnValues(admin, id, { own_yardim: ['odun'] })).version).toBe(1);

  expect(await admin.refusal('POST', `${choices}/join`, { labels: ['Gıda'], into: 'Gıda' })).toBe(
    '400 invalid_request',
  );
  expect(await admin.refusal('POST', `${paths.own_gelir}/choices`, { label: 'Az' })).toBe('409 no_choices');
  expect(await admin.refusal('POST', '/fields', { label: 'Not', type: 'text', choices: ['A'] })).toBe(
    '400 invalid_request',
  );
});

it('keeps a filter and a saved report working through renaming and joining, and shows no stale result', async () => {
  const { admin, paths } = await tenantWithFields(kutuk);
  for (const own_konut of ['Daire', 'Gecekondu', 'Müstakil'])
    await admin.post('/citizens', { givenName: 'Ali', custom: { own_konut } });
  const filter = { field: 'own_konut', operator: 'is', value: 'Gecekondu' };
  const report = await admin.post('/reports', { name: 'Gecekondular', filter, groupBy: ['own_konut'] });
  const read = async () => [
    (await admin.get(`/citizens?filter=${encodeURIComponent(JSON.stringify(filter))}`)).total,
    (await admin.post('/query', { filter, groupBy: ['own_konut'], measures: [{ fn: 'count' }] })).rows,
    (await admin.post(`/reports/${report.id}/export`, { format: 'csv' })).split(/\r?\n/)[1].split(/[;,]/),
  ];
  expect(await read()).toEqual([1, [['Gecekondu', 1]], ['Gecekondu', '1']]);
  await admin.post(`${paths.own_konut}/choices/join`, { labels: ['Gecekondu'], into: 'Müstakil' });
  await admin.post(`${paths.own_konut}/choices/rename`, { from: 'Müstakil', to: 'Bahçeli' });
  expect(await read()).toEqual([2, [['Bahçeli', 2]], ['Bahçeli', '2']]);
});

it('refuses the 201st field and the 501st choice, and says why', async () => {
  const { id, admin } = await kutuk.createTenant();
  const labels = Array.from({ length: 501 }, (_, index) => `Seçenek ${index}`);
  const tooMany = await admin.request('POST', '/fields', { label: 'Kurs', type: 'choice', choices: labels });
  expect([tooMany.status, tooMany.body.errors]).toEqual([
    400,
    [{ path: 'choices', message: expect.stringContaining('500') }],
  ]);
  const full = await admin.post('/fields', { label: 'Kurs', type: 'choice', choices: labels.slice(1) });
  expect(await admin.refusal('POST', `/fields/${full.id}/choices`, { label: labels[0] })).toBe(
    '409 too_many_choices',
  );

  await kutuk.sql(
    `INSERT INTO own_fields (id, tenant_id, key, label, type, slot, choices, former_slots, sensitive, position)
     SELECT gen_random_uuid(), $1, 'own_' || n, 'Alan ' || n, 'text', 'f' || n, '[]', '[]', false, n FROM generate_series(2, 199) n`,
    [id],
  );
  await admin.post('/fields', { label: 'Son', type: 'text' });
  const { status, body } = await admin.request('POST', '/fields', { label: 'Fazla', type: 'text' });
  expect([status, body.code, JSON.stringify(body).includes('en çok 200')]).toEqual([
    409,
    'too_many_fields',
    true,
  ]);
  await admin.post(`/fields/${full.id}/retire`);
  await admin.post('/fields', { label: 'Fazla', type: 'text' });
  expect(await admin.refusal('POST', `/fields/${full.id}/restore`)).toBe('409 too_many_fields');
  expect(await ownFieldsOf(admin)).toHaveLength(200);
});
