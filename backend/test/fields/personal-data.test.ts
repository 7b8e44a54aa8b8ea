import { sharedKutuk, validNationalId } from '../support/index.js';
import { AID_VALUES, moveToNewSlot, setOwnValues, tenantWithFields } from './support.js';

const kutuk = sharedKutuk();

const PERSON = { givenName: 'Zerefşan', familyName: 'Kuyumcubaşı', nationalId: validNationalId(515_151) };
const NAME = `${PERSON.givenName} ${PERSON.familyName}`;

it('puts own values in the access file, also those of a retired field and of a former type', async () => {
  const { id: tenantId, admin, paths } = await tenantWithFields(kutuk);
  const { id } = await admin.post('/citizens', { ...PERSON, custom: AID_VALUES });
  await admin.post(`${paths.own_konut}/retire`);
  await moveToNewSlot(kutuk, tenantId, 'own_aciklama');

  const { record, ownFields } = await admin.get(`/citizens/${id}/access-file?format=json`);
  const { own_aciklama: former, ...present } = AID_VALUES;
  expect(record.custom).toEqual(present);
  expect(ownFields[0]).toMatchObject({ label: 'Açıklama', formerValues: [former] });
  const page = await admin.get(`/citizens/${id}/access-file`);
  for (const row of [
    '<td>Konut</td><td>Gecekondu</td>',
    '<td>Kirada</td><td>Hayır</td>',
    '<td>Yardım</td><td>Gıda, Kömür</td>',
    `<td>Açıklama (türü değişmeden önce)</td><td>${former}</td>`,
    '<td>Gelir</td><td></td><td>26579.5</td>',
  ])
    expect(page).toContain(row);
});

it('erases a person’s own values, and their mentions in other people’s values and in choices', async () => {
  const { id: tenantId, admin, paths } = await tenantWithFields(kutuk);
  const person = await admin.post('/citizens', { ...PERSON, custom: { own_aciklama: 'mercanköşk' } });
  await setOwnValues(admin, person.id, { own_aciklama: 'mercanköşk kliniğinde' });
  await admin.post('/fields', { label: 'Vasi', type: 'choice', choices: [NAME, 'Yok'] });
  const remark = await admin.post('/fields', { label: 'Görüş', type: 'text' });
  const ward = await admin.post('/citizens', {
    givenName: 'Hacer',
    custom: {
      ...AID_VALUES,
      own_aciklama: `Komşusu ${NAME} aldı`,
      own_gorus: `${NAME} bakıyor`,
      own_gelir: Number(PERSON.nationalId),
      own_vasi: NAME,
    },
  });
  await admin.post(`/fields/${remark.id}/retire`);
  await moveToNewSlot(kutuk, tenantId, 'own_aciklama');
  await admin.patch(paths.own_gelir, { label: 'Vasinin numarası' });

  const { mentions } = await admin.get(`/citizens/${person.id}/erasure`);
  expect(mentions.filter(({ kind }) => kind === 'field')).toHaveLength(4);
  await admin.post(`/citizens/${person.id}/erase`, {
    confirm: true,
    mentionIds: mentions.map(({ id }) => id),
  });

  const tables = ['citizens', 'citizen_versions', 'own_fields', 'audit_events', 'audit_details'];
  const select = tables.map((table) => `SELECT t::text AS text FROM ${table} t WHERE tenant_id = $1`);
  const stored = (await kutuk.sql(select.join(' UNION ALL '), [tenantId])).map(({ text }) => text).join();
  expect([...Object.values(PERSON), 'mercanköşk'].filter((trace) => stored.includes(trace))).toEqual([]);
  await admin.post(`/fields/${remark.id}/restore`);
  const { own_aciklama, own_gelir, ...untouched } = AID_VALUES;
  expect((await admin.get(`/citizens/${ward.id}`)).custom).toEqual({
    ...untouched,
    own_gorus: '█████ █████ bakıyor',
    own_vasi: '█████ █████',
  });
});

it('leaves a choice’s label while a record under legal hold shows it', async () => {
  const { admin } = await kutuk.createTenant();
  const person = await admin.post('/citizens', PERSON);
  await admin.post('/fields', { label: 'Vasi', type: 'choice', choices: [NAME, 'Yok'] });
  const ward = await admin.post('/citizens', { givenName: 'Hacer', custom: { own_vasi: NAME } });
  await admin.put(`/citizens/${ward.id}/legal-hold`, { reason: 'Dava sürüyor' });

  const { left } = await admin.post(`/citizens/${person.id}/erase`, { confirm: true });

  expect((await admin.get(`/citizens/${ward.id}`)).custom).toEqual({ own_vasi: NAME });
  expect(left).toContainEqual({ kind: 'field', reason: 'legal_hold', count: 1, citizenIds: [ward.id] });
});
