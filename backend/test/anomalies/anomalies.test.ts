import { addDays, addYears, today } from '@kutuk/locale/calendar';
import { eraseWithAllMentions } from '../support/erasure.js';
import {
  eventually,
  importFile,
  sharedKutuk,
  type TestTenant,
  undoImport,
  validNationalId,
} from '../support/index.js';

const kutuk = sharedKutuk();
let tenant: TestTenant;
let admin: TestTenant['admin'];
let serial = 0;

beforeEach(async () => {
  tenant = await kutuk.createTenant();
  admin = tenant.admin;
});

/** A record that has no anomaly, unless `fields` give it one. */
const add = (fields: object = {}) =>
  admin.post('/citizens', {
    nationalId: validNationalId(++serial),
    givenName: 'Ayşe Nur',
    familyName: "O'Neil-Öz",
    birthDate: '1985-04-03',
    gender: 'female',
    province: 'Ankara',
    district: 'Çankaya',
    phone: '0532 123 45 67',
    email: 'ayse.nur+x@örnek.com.tr',
    ...fields,
  });

/** Writes straight to the table, because only an import can store such values. */
const setColumns = (id: string, assignments: string) =>
  kutuk.sql(`UPDATE citizens SET ${assignments} WHERE id = $1`, [id]);

const edit = async (id: string, fields: object) =>
  admin.patch(`/citizens/${id}`, { version: (await admin.get(`/citizens/${id}`)).version, ...fields });

const openCounts = async () =>
  Object.fromEntries(
    Object.entries((await admin.get('/anomalies/summary')).counts).filter(([, count]) => count !== 0),
  );

const listed = async (type: string, state = 'open') =>
  (await admin.all(`/anomalies?type=${type}&state=${state}`)).map(({ citizen }) => citizen.id);

describe('the rules', () => {
  it('flag each fault, and nothing that is merely unusual', async () => {
    const aged = (years: number) => addYears(today(), -years);
    const cases: [object, string | null][] = [
      [{ birthDate: today() }, null],
      [{ birthDate: addDays(today(), 2) }, 'future_birth_date'],
      [{ birthDate: '1899-12-31', status: 'deceased' }, 'implausible_birth_date'],
      [{ birthDate: aged(121) }, 'implausible_birth_date'],
      [{ birthDate: '1901-01-01', status: 'deceased' }, null],
      [{ birthDate: aged(111) }, 'active_over_110'],
      [{ birthDate: addDays(aged(111), 2) }, null],
      [{ birthDate: aged(111), status: 'moved' }, null],
      [{ birthDate: null }, 'missing_birth_date'],
      [{ gender: null }, 'missing_gender'],
      [{ nationalId: null }, 'missing_national_id'],
      [{ province: 'İzmir' }, 'district_not_in_province'],
      [{ province: 'Ankra' }, 'unknown_place'],
      [{ province: 'Sivas', district: 'Yokköy' }, 'unknown_place'],
      [{ province: 'Sivas', district: 'Merkez' }, null],
      [{ province: null }, 'missing_province'],
      [{ province: null, district: null, phone: null, email: null }, null],
      [{ address: 'Kızılay Mah. Lale Sk. No:1' }, 'neighbourhood_in_address'],
      [{ address: 'Kızılay Mah. Lale Sk. No:1', neighbourhood: 'Ayrancı' }, null],
      [{ address: 'Akdere Mah. Lale Sk. No:1 Mamak' }, null],
      [{ phone: '532 12' }, 'invalid_phone'],
      [{ phone: '+90123456789' }, 'invalid_phone'],
      [{ phone: '+90532123456x' }, 'invalid_phone'],
      [{ phone: '0312 123 45 67' }, null],
      [{ phone: '+49 30 901820' }, null],
      [{ email: 'ayşe@ornek.com' }, 'invalid_email'],
      [{ email: 'ayse@ornek' }, 'invalid_email'],
      [{ givenName: 'Ay5e' }, 'odd_name_characters'],
      [{ fatherName: 'ÅžÃ¼krÃ¼' }, 'odd_name_characters'],
      [{ familyName: 'Iþýk' }, 'odd_name_characters'],
      [{ motherName: 'G?l' }, 'odd_name_characters'],
      [{ givenName: 'M. Kâmil Åsa', familyName: 'D’Souza (Иванова) محمد' }, null],
    ];
    const expected: Record<string, string[]> = {};
    for (const [fields, type] of cases) {
      const { id } = await add(fields);
      const own = (await admin.get(`/citizens/${id}/anomalies`)).items;
      expect([fields, own.map((anomaly: any) => anomaly.type)]).toEqual([fields, type ? [type] : []]);
      if (type) (expected[type] ??= []).push(id);
    }

    const counts = Object.entries(expected).map(([type, ids]) => [type, ids.length]);
    expect(await openCounts()).toEqual(Object.fromEntries(counts));
    for (const [type, ids] of Object.entries(expected)) expect(await listed(type)).toEqual(ids);
  });

  it('count each unreadable cell, keep its text, and do not count it as missing too', async () => {
    const { id } = await add({ birthDate: null, gender: null });
    await setColumns(
      id,
      `unreadable = '{"birthDate": "31.02.1990", "gender": "B"}', national_id_valid = false`,
    );
    expect(await openCounts()).toEqual({ unreadable_value: 2, invalid_national_id: 1 });
    expect(await admin.get('/anomalies?type=unreadable_value')).toMatchObject({
      total: 1,
      items: [{ fields: ['birthDate', 'gender'], citizen: { unreadable: { birthDate: '31.02.1990' } } }],
    });

    await edit(id, { birthDate: '1990-02-28', nationalId: validNationalId(++serial) });
    expect(await openCounts()).toEqual({ unreadable_value: 1 });
  });

  it('list the holders of a number together, page by page, until one goes to the bin', async () => {
    const [a, b, c, d] = [await add(), await add(), await add({ givenName: 'Can' }), await add()];
    for (const [copy, original] of [
      [c, a],
      [d, b],
    ]) {
      await setColumns(
        copy.id,
        `national_id_hash = (SELECT national_id_hash FROM citizens WHERE id = '${original.id}')`,
      );
    }
    const first = await admin.get('/anomalies?type=shared_national_id&limit=3');
    const second = await admin.get(`/anomalies?type=shared_national_id&limit=3&cursor=${first.nextCursor}`);
    const ids = [...first.items, ...second.items].map(({ citizen }) => citizen.id);
    expect([
      [a.id, c.id, b.id, d.id],
      [b.id, d.id, a.id, c.id],
    ]).toContainEqual(ids);
    expect((await admin.get(`/citizens/${a.id}/anomalies`)).items[0].sharedWith).toMatchObject([
      { id: c.id, givenName: 'Can' },
    ]);

    await admin.delete(`/citizens/${c.id}`);
    expect(await openCounts()).toEqual({ shared_national_id: 2 });
  });
});

describe('in a register too large to read again for each change', () => {
  const shareNumber = (id: string, holderId: string) =>
    setColumns(id, `national_id_hash = (SELECT national_id_hash FROM citizens WHERE id = '${holderId}')`);

  it('the counts follow each change, also for the other holders of a number, and each new day', async () => {
    await kutuk.sql(
      `INSERT INTO citizens (tenant_id, id, name_key, family_sort, given_sort, change_kind, gender, birth_date, national_id_hash)
       SELECT $1, gen_random_uuid(), '', '', '', 'import', 'male', '1980-01-01', int4send(n) FROM generate_series(1, 100) n`,
      [tenant.id],
    );
    const [a, b, c] = [await add(), await add({ gender: null }), await add()];
    expect(await openCounts()).toEqual({ missing_gender: 1 });

    await shareNumber(b.id, c.id);
    expect(await openCounts()).toEqual({ missing_gender: 1, shared_national_id: 2 });
    await shareNumber(a.id, c.id);
    expect(await listed('shared_national_id')).toEqual([a.id, b.id, c.id]);
    await kutuk.sql('DELETE FROM citizens WHERE id = $1', [a.id]);
    expect(await listed('shared_national_id')).toEqual([b.id, c.id]);
    await admin.delete(`/citizens/${b.id}`);
    expect(await openCounts()).toEqual({});
    await edit(c.id, { phone: '532 12' });
    expect(await admin.get('/anomalies/summary')).toMatchObject({ records: 101, affected: 1 });

    // This imitates records that were checked on an earlier day, with another result.
    await kutuk.sql('DELETE FROM flagged_records WHERE tenant_id = $1', [tenant.id]);
    await add();
    expect(await openCounts()).toEqual({});
    await kutuk.sql(`UPDATE flagging_rules SET digest = 'yesterday' WHERE tenant_id = $1`, [tenant.id]);
    await add();
    expect(await openCounts()).toEqual({ invalid_phone: 1 });
  });
});

describe('an import', () => {
  it('shows in the counts as soon as it is done, and leaves them with its undo', async () => {
    const { id } = await importFile(
      admin,
      'TC;Ad;Doğum Tarihi;Cinsiyet\n1,23457E+10;Ali;01.02.2999;E\n12345678901;Nur;;K',
    );
    expect(await openCounts()).toEqual({
      unreadable_value: 1,
      future_birth_date: 1,
      invalid_national_id: 1,
      missing_birth_date: 1,
    });
    await undoImport(admin, id);
    expect(await openCounts()).toEqual({});
  });
});

describe('the score', () => {
  it('weighs each record by its worst anomaly, and keeps the last of each day', async () => {
    expect(await admin.get('/anomalies/summary')).toMatchObject({
      score: null,
      records: 0,
      counts: { missing_gender: 0 },
    });
    const worst = await add({ birthDate: '2999-01-01', gender: null });
    await Promise.all([add(), add({ nationalId: null }), add({ gender: null })]);
    expect(await admin.get('/anomalies/summary')).toMatchObject({ score: 57.5, records: 4, affected: 3 });

    await kutuk.sql('UPDATE quality_days SET day = day - 7 WHERE tenant_id = $1', [tenant.id]);
    await admin.get('/anomalies/summary');
    await edit(worst.id, { birthDate: '1999-01-01' });
    await admin.get('/anomalies/summary');
    expect((await admin.get('/anomalies/trend')).days).toMatchObject([
      { day: addDays(today(), -7), score: 57.5 },
      { day: today(), score: 77.5 },
    ]);
  });
});

describe('a dismissal', () => {
  const dismiss = (id: string, type: string, more = {}) =>
    admin.post(`/citizens/${id}/anomaly-dismissals`, { type, reason: 'Yurt dışında', ...more });

  it('holds through other edits, until the value changes', async () => {
    const { id } = await add({ province: 'Berlin', district: null, gender: null });
    await dismiss(id, 'unknown_place');
    await edit(id, { occupation: 'Usta' });
    expect(await openCounts()).toEqual({ missing_gender: 1 });
    expect(await admin.get('/anomalies/summary')).toMatchObject({ score: 80, affected: 1 });
    expect(await listed('unknown_place')).toEqual([]);
    expect(await admin.get('/anomalies?type=unknown_place&state=dismissed')).toMatchObject({
      total: 1,
      items: [{ dismissal: { reason: 'Yurt dışında', actorName: 'Deneme Yöneticisi' } }],
    });

    await edit(id, { province: 'Berln' });
    expect(await openCounts()).toEqual({ missing_gender: 1, unknown_place: 1 });
    expect([await listed('unknown_place'), await listed('unknown_place', 'dismissed')]).toEqual([[id], []]);
  });

  it('can be taken back, and both steps are audited', async () => {
    const { id } = await add({ gender: null });
    const dismissal = await dismiss(id, 'missing_gender', { reason: 'Eşi 10000000900' });
    expect(dismissal.reason).toBe('Eşi *********00');
    await admin.delete(`/anomaly-dismissals/${dismissal.id}`);
    expect(await openCounts()).toEqual({ missing_gender: 1 });
    const events = (await admin.all('/audit')).map(({ type }) => type);
    expect(events).toEqual(expect.arrayContaining(['anomaly.dismissed', 'anomaly.reopened']));
  });

  it('loses a reason that names an erased person, and still holds', async () => {
    const [erased, other] = [await add({ familyName: 'Zümrütlüoğlu' }), await add({ gender: null })];
    await dismiss(other.id, 'missing_gender', { reason: 'Komşusu Zümrütlüoğlu da bilmiyor' });
    await eraseWithAllMentions(admin, erased.id);
    expect((await admin.get(`/citizens/${other.id}/anomalies`)).items).toMatchObject([
      { dismissal: { reason: '—' } },
    ]);
  });

  it('is refused without a reason, for an older version, for what is not there, and to others', async () => {
    const { id } = await add({ gender: null });
    const path = `/citizens/${id}/anomaly-dismissals`;
    const body = { type: 'missing_gender', reason: 'Bilinmiyor' };
    const [viewer, stranger] = [(await tenant.addUser('viewer')).client, (await kutuk.createTenant()).admin];
    expect((await admin.request('POST', path, { ...body, reason: ' ' })).body.detail).toContain('reason');
    expect(await admin.refusal('POST', path, { ...body, version: 9 })).toBe('409 stale_version');
    expect(await admin.refusal('POST', path, { ...body, type: 'invalid_phone' })).toBe('409 no_such_anomaly');
    expect(await viewer.refusal('POST', path, body)).toBe('403 forbidden');
    expect(await stranger.refusal('POST', path, body)).toBe('404 not_found');
    expect((await stranger.get('/anomalies/summary')).records).toBe(0);
  });
});

describe('a bulk fix', () => {
  const reaches = (id: string, status: string) =>
    eventually(async () => {
      const fix = await admin.get(`/anomalies/fixes/${id}`);
      return fix.status === status && fix;
    });
  const apply = async (kind: string) => reaches((await admin.post('/anomalies/fixes', { kind })).id, 'done');

  it('repairs garbled letters as previewed, and its undo spares later edits', async () => {
    const first = await add({ givenName: 'ÅžÃ¼krÃ¼', familyName: 'Iþýk', address: 'GÃ¼l Sk.' });
    const second = await add({ givenName: 'GÃ¼l' });
    const dismissed = await add({ givenName: 'Sigurður' });
    await add({ givenName: 'Þór' });
    await add({ givenName: 'GÃ¼lÅ' });
    await admin.post(`/citizens/${dismissed.id}/anomaly-dismissals`, {
      type: 'odd_name_characters',
      reason: 'Doğru',
    });

    const preview = await admin.get('/anomalies/fixes/preview?kind=garbled_letters');
    expect(preview).toMatchObject({ count: 2, hasMore: false });
    expect(preview.examples[1].changes).toEqual([{ field: 'givenName', before: 'GÃ¼l', after: 'Gül' }]);

    const fix = await apply('garbled_letters');
    expect(fix.changed).toBe(2);
    expect((await admin.get('/citizens?q=sukru isik')).items).toMatchObject([
      {
        givenName: 'Şükrü',
        familyName: 'Işık',
        address: 'Gül Sk.',
        nationalId: first.nationalId,
        version: 2,
      },
    ]);
    expect(await openCounts()).toEqual({ odd_name_characters: 2 });

    await edit(second.id, { occupation: 'Usta' });
    await Promise.all([1, 2].map(() => admin.post(`/anomalies/fixes/${fix.id}/undo`)));
    expect(await reaches(fix.id, 'undone')).toMatchObject({ changed: 2, restored: 1 });
    expect(await admin.get(`/citizens/${first.id}`)).toMatchObject({
      givenName: 'ÅžÃ¼krÃ¼',
      address: 'GÃ¼l Sk.',
      version: 3,
    });
    expect(await admin.get(`/citizens/${second.id}`)).toMatchObject({ givenName: 'Gül', occupation: 'Usta' });
  });

  it('fills empty places from the address as previewed, and its undo brings the anomaly back', async () => {
    const address = 'AKDERE MAH.341 SK.NO:20/2 MAMAK';
    const bare = await add({ province: null, district: null, address });
    const moved = await add({ address });
    const dismissed = await add({ district: 'Mamak', address });
    await admin.post(`/citizens/${dismissed.id}/anomaly-dismissals`, {
      type: 'neighbourhood_in_address',
      reason: 'Doğru',
    });
    expect(await listed('neighbourhood_in_address')).toEqual([bare.id]);
    const { id } = await admin.post('/bulk-edits', { ids: [moved.id], set: { district: 'Mamak' } });
    await eventually(async () => (await admin.get(`/bulk-edits/${id}`)).status === 'done');
    expect((await admin.get(`/citizens/${moved.id}/anomalies`)).items).toMatchObject([
      { fields: ['neighbourhood', 'address'], suggestion: { neighbourhood: 'Akdere' } },
    ]);

    const { examples } = await admin.get('/anomalies/fixes/preview?kind=neighbourhood_from_address');
    expect(examples.map(({ changes }) => changes.map(({ after }) => after))).toEqual([
      ['Ankara', 'Mamak', 'Akdere'],
      ['Akdere'],
    ]);
    const fix = await apply('neighbourhood_from_address');
    const filled = { province: 'Ankara', district: 'Mamak', neighbourhood: 'Akdere', address };
    expect(await admin.get(`/citizens/${bare.id}`)).toMatchObject(filled);
    expect([fix.changed, await openCounts()]).toEqual([2, {}]);

    await admin.post(`/anomalies/fixes/${fix.id}/undo`);
    await reaches(fix.id, 'undone');
    expect(await openCounts()).toEqual({ neighbourhood_in_address: 2 });
  });

  it('fills only the provinces that are certain, across batches', async () => {
    await kutuk.sql(
      `INSERT INTO citizens (tenant_id, id, given_name, name_key, family_sort, given_sort, change_kind, district)
       SELECT $1, gen_random_uuid(), 'Ali', 'ali', '', '', 'import', 'Kadıköy' FROM generate_series(1, 2100)`,
      [tenant.id],
    );
    const wrong = await add({ province: 'İzmir' });
    await add({ province: null, district: 'Yenişehir' });

    expect((await admin.get('/anomalies/fixes/preview?kind=implied_province')).count).toBe(2100);
    expect((await apply('implied_province')).changed).toBe(2100);
    expect((await admin.get('/statistics')).byProvince[0]).toEqual({ province: 'İstanbul', count: 2100 });
    expect(await openCounts()).toMatchObject({ missing_province: 1, district_not_in_province: 1 });
    expect((await admin.get(`/citizens/${wrong.id}/anomalies`)).items[0].suggestion).toEqual({
      province: 'Ankara',
    });
    expect((await admin.all('/audit')).filter(({ type }) => type === 'fix.applied')).toHaveLength(1);
  });
});
