import { scan } from '../duplicates/residents.js';
import { sharedKutuk, validNationalId } from '../support/index.js';
import { AID_VALUES, setOwnValues, tenantWithFields } from './support.js';

const kutuk = sharedKutuk();

describe('a record’s own values', () => {
  it('change only where a key is named, and are cleared by null', async () => {
    const { admin } = await tenantWithFields(kutuk);
    const { id, custom } = await admin.post('/citizens', { givenName: 'Hacer', custom: AID_VALUES });
    expect(custom).toEqual(AID_VALUES);
    const edit = {
      own_gelir: 0,
      own_basvuru: null,
      own_aciklama: ' ',
      own_yardim: [],
      own_konut: 'MÜSTAKİL',
    };
    const expected = { own_gelir: 0, own_kirada: false, own_konut: 'Müstakil' };
    expect((await setOwnValues(admin, id, edit)).custom).toEqual(expected);
    await admin.patch(`/citizens/${id}`, { version: 2, occupation: 'Terzi' });
    expect((await admin.get('/citizens?q=Hacer')).items[0].custom).toEqual(expected);
    expect(await admin.refusal('PATCH', `/citizens/${id}`, { version: 2, custom: { own_gelir: 5 } })).toBe(
      '409 stale_version',
    );
    expect((await admin.post('/citizens', { givenName: 'Ali' })).custom).toEqual({});
  });

  it('are refused with the field’s name when they do not fit', async () => {
    const { admin, paths } = await tenantWithFields(kutuk);
    await admin.post(`${paths.own_aciklama}/retire`);
    const cases = [
      ['own_gelir', '12', 'Gelir sayı olmalı'],
      ['own_gelir', 1e15, 'Gelir en çok 15 basamaklı'],
      ['own_basvuru', '2026-02-30', 'Başvuru GG.AA.YYYY'],
      ['own_kirada', 'evet', 'Kirada evet (true)'],
      ['own_konut', 'Yalı', 'Konut alanında “Yalı” diye bir seçenek yok'],
      ['own_konut', 1, 'Konut için seçeneğin adı'],
      ['own_yardim', 'Gıda', 'Yardım liste olarak'],
      ['own_yardim', ['Gıda', null], 'Yardım için seçeneğin adı'],
      ['own_aciklama', 'Yeni', 'Açıklama alanı kullanımdan kaldırıldı'],
      ['constructor', 1, 'Böyle bir ek alan yok'],
    ] as const;
    for (const [key, value, message] of cases) {
      const { body } = await admin.request('POST', '/citizens', {
        givenName: 'Ali',
        custom: { [key]: value },
      });
      expect(body.errors).toEqual([{ path: `custom.${key}`, message: expect.stringContaining(message) }]);
    }
    expect((await admin.get('/citizens')).total).toBe(0);
  });

  it('can be sent back whole, also after a field was retired or a choice renamed', async () => {
    const { admin, paths } = await tenantWithFields(kutuk);
    const record = await admin.post('/citizens', { givenName: 'Hacer', custom: AID_VALUES });
    await admin.post(`${paths.own_gelir}/retire`);
    await admin.post(`${paths.own_konut}/choices/rename`, { from: 'Gecekondu', to: 'Baraka' });
    expect((await admin.patch(`/citizens/${record.id}`, record)).version).toBe(1);
  });

  it('stand in the history and in audit details, and never in the permanent facts', async () => {
    const { id: tenantId, admin } = await tenantWithFields(kutuk);
    const { id } = await admin.post('/citizens', { givenName: 'Hacer', custom: AID_VALUES });
    await setOwnValues(admin, id, { own_gelir: 100, own_kirada: null, own_yardim: ['Odun', 'Gıda'] });
    expect((await admin.get(`/citizens/${id}/history`)).items[0].changes).toEqual([
      { field: 'own_gelir', before: '26579.5', after: '100' },
      { field: 'own_kirada', before: 'false', after: null },
      { field: 'own_yardim', before: 'Gıda, Kömür', after: 'Gıda, Odun' },
    ]);
    const [event] = await kutuk.sql(
      `SELECT facts, details FROM audit_events e JOIN audit_details d ON d.event_id = e.id
       WHERE e.tenant_id = $1 AND type = 'citizen.updated'`,
      [tenantId],
    );
    expect(event.facts).toEqual({ fields: ['custom'] });
    expect(event.details.after).toEqual({ own_gelir: '100', own_kirada: null, own_yardim: 'Gıda, Odun' });
  });

  it('replace an unreadable cell, which other edits leave alone', async () => {
    const { admin } = await tenantWithFields(kutuk);
    const { id } = await admin.post('/citizens', { givenName: 'Hacer' });
    const cells = { own_gelir: 'bilinmiyor', own_basvuru: 'geçen yıl' };
    await kutuk.sql('UPDATE citizens SET unreadable = $2 WHERE id = $1', [id, cells]);
    expect((await admin.patch(`/citizens/${id}`, { version: 1, familyName: 'Mert' })).unreadable).toEqual(
      cells,
    );
    expect((await setOwnValues(admin, id, { own_gelir: 0 })).unreadable).toEqual({
      own_basvuru: 'geçen yıl',
    });
  });
});

describe('a merge', () => {
  const HACER = {
    givenName: 'Hacer',
    familyName: 'Mertoğlu',
    birthDate: '1970-10-18',
    motherName: 'Emine',
    fatherName: 'Veli',
    phone: '05321112233',
  };

  it('fills the gaps of the kept record, obeys `take` and `fields`, and is undone whole', async () => {
    const { admin, paths } = await tenantWithFields(kutuk);
    const own = { own_gelir: 1, own_konut: 'Daire', own_kirada: true };
    const kept = await admin.post('/citizens', { ...HACER, custom: own });
    const removed = await admin.post('/citizens', { ...HACER, custom: AID_VALUES });
    const pair = { keepId: kept.id, removeId: removed.id };
    const unknown = await admin.request('POST', '/merges', { ...pair, take: ['phone', 'own_yok'] });
    const unfit = await admin.request('POST', '/merges', {
      ...pair,
      fields: { custom: { own_gelir: 'çok' } },
    });
    expect([unknown, unfit].map(({ body }) => body.errors[0].path)).toEqual([
      'take.1',
      'fields.custom.own_gelir',
    ]);

    await admin.post(`${paths.own_basvuru}/retire`);
    const merge = await admin.post('/merges', {
      ...pair,
      take: ['own_gelir'],
      fields: { custom: { own_konut: 'Müstakil' } },
    });
    await admin.post(`${paths.own_basvuru}/restore`);
    const valuesOf = async ({ id }) => (await admin.get(`/citizens/${id}`)).custom;
    expect(await valuesOf(kept)).toEqual({ ...AID_VALUES, own_konut: 'Müstakil', own_kirada: true });
    await admin.post(`/merges/${merge.id}/undo`);
    expect([await valuesOf(kept), await valuesOf(removed)]).toEqual([own, AID_VALUES]);
  });

  it('is suggested with own values, and is not made in bulk while they conflict', async () => {
    const { admin } = await tenantWithFields(kutuk);
    const older = await admin.post('/citizens', {
      ...HACER,
      nationalId: validNationalId(7),
      custom: { own_gelir: 1, own_yardim: ['Gıda'] },
    });
    const newer = await admin.post('/citizens', { ...HACER, custom: AID_VALUES });
    await scan(admin);
    const [{ id }] = await admin.all('/duplicates');
    const { a, agreements, suggestion } = await admin.get(`/duplicates/${id}`);
    const side = a.id === newer.id ? 'a' : 'b';
    expect(agreements).toMatchObject({
      own_gelir: 'different',
      own_yardim: 'partial',
      own_kirada: `only${side.toUpperCase()}`,
    });
    expect(suggestion).toMatchObject({
      conflicts: ['own_gelir'],
      confidence: 'medium',
      choices: { own_gelir: side, own_yardim: side, own_kirada: side },
    });
    expect((await admin.get('/merges/bulk/preview')).items).toEqual([]);

    await setOwnValues(admin, older.id, { own_gelir: null });
    const [{ keep, remove }] = (await admin.get('/merges/bulk/preview')).items;
    await admin.post('/merges/bulk', {
      pairs: [
        { keepId: keep.id, removeId: remove.id, keepVersion: keep.version, removeVersion: remove.version },
      ],
    });
    expect(await admin.all('/citizens')).toMatchObject([{ id: older.id, custom: AID_VALUES }]);
  });
});
