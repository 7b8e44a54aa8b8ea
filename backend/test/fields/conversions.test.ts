import { holdLock, Leftovers } from '../operations/support.js';
import {
  bulkEdit,
  bulkEditEnds,
  eventually,
  previewFile,
  sharedKutuk,
  type TestTenant,
  undoBulkEdit,
} from '../support/index.js';

const kutuk = sharedKutuk();
const leftovers = new Leftovers();
let tenant: TestTenant;
let admin: TestTenant['admin'];

beforeEach(async () => {
  tenant = await kutuk.createTenant();
  admin = tenant.admin;
});
afterEach(leftovers.clear);

const add = (fields: object = {}) => admin.post('/citizens', { givenName: 'Ayşe', ...fields });
const read = ({ id }: { id: string }) => admin.get(`/citizens/${id}`);
const edit = async (record: { id: string }, fields: object) =>
  admin.patch(`/citizens/${record.id}`, { ...fields, version: (await read(record)).version });
const fieldOf = async ({ id }: { id: string }) =>
  (await admin.all('/fields')).find((field) => field.id === id);

async function addEach(values: unknown[], fieldsOf: (value: unknown) => object) {
  const records: any[] = [];
  for (const value of values) records.push(await add(fieldsOf(value)));
  return records;
}

/** Each record's value for the field, or its unreadable cell in angle brackets. */
async function contents(records: { id: string }[], { key }: { key: string }) {
  return (await Promise.all(records.map(read))).map(({ custom, unreadable }) =>
    key in unreadable ? `<${unreadable[key]}>` : custom[key],
  );
}

describe('an extra column', () => {
  it('becomes a field as previewed, with its misfits flagged, and the undo brings it back', async () => {
    const cells = ['26.579,50 TL', '1.250', '900', '12.000 TL', 'asgari ücret', '-'];
    const records = await addEach(cells, (cell) => ({ extra: { 'Aylık Gelir': cell, Not: 'Kalsın' } }));
    expect((await admin.get('/fields/extra-columns')).items[0]).toMatchObject({
      name: 'Aylık Gelir',
      count: 6,
      suggestedType: 'number',
    });
    const request = { fromExtra: 'Aylık Gelir', type: 'number' };
    expect(await admin.post('/fields/extra-columns/preview', request)).toMatchObject({
      count: 6,
      converted: 4,
      unreadable: 1,
      empty: 1,
      examples: [{ text: 'asgari ücret', count: 1 }],
    });
    await admin.delete(`/citizens/${records[2].id}`);

    const editor = (await tenant.addUser('editor')).client;
    const field = await editor.post('/fields', { label: 'Gelir', ...request });
    expect(await bulkEditEnds(editor, field.bulkEditId)).toMatchObject({ status: 'done', changed: 6 });
    await admin.post(`/citizens/${records[2].id}/restore`);
    expect(await contents(records, field)).toEqual([26579.5, 1250, 900, 12000, '<asgari ücret>', undefined]);
    expect((await read(records[0])).extra).toEqual({ Not: 'Kalsın' });
    expect(await admin.all('/anomalies?type=unreadable_value')).toMatchObject([
      {
        citizen: { id: records[4].id },
        ownFields: [{ key: field.key, label: 'Gelir', text: 'asgari ücret' }],
      },
    ]);

    const nextMapping = async () => (await previewFile(admin, 'Ad;Soyad;Aylık Gelir\nAli;Er;900')).mapping;
    expect(await nextMapping()).toHaveProperty(field.key, 2);

    expect(await undoBulkEdit(editor, field.bulkEditId)).toMatchObject({ restored: 5, left: 1 });
    expect(await nextMapping()).not.toHaveProperty(field.key);
    for (const index of [0, 4, 5]) {
      const { extra, custom, unreadable } = await read(records[index]);
      expect([extra, custom, unreadable]).toEqual([records[index].extra, {}, {}]);
    }
  });

  it('gives its field the choices that it names, unless others are given', async () => {
    const cells = ['Gıda, KÖMÜR', 'Kömür', 'gıda; Kira'];
    const records = await addEach(cells, (cell) => ({ extra: { A: cell, B: cell } }));
    const gathered = await admin.post('/fields', { label: 'A', type: 'choices', fromExtra: 'A' });
    const given = await admin.post('/fields', {
      label: 'B',
      type: 'choice',
      choices: ['kömür'],
      fromExtra: 'B',
    });
    await bulkEditEnds(admin, given.bulkEditId);

    expect(gathered.choices).toEqual(['Gıda', 'Kömür', 'Kira']);
    expect(await contents(records, gathered)).toEqual([['Gıda', 'Kömür'], ['Kömür'], ['Gıda', 'Kira']]);
    expect(await contents(records, given)).toEqual(['<Gıda, KÖMÜR>', 'kömür', '<gıda; Kira>']);
  });

  it('is suggested as sensitive if it is about health', async () => {
    await add({ extra: { 'Engel Oranı': '%40', Kurs: 'Dikiş' } });
    expect((await admin.get('/fields/extra-columns')).items).toMatchObject([
      { name: 'Engel Oranı', sensitive: true, examples: ['%40'] },
      { name: 'Kurs', sensitive: false },
    ]);
  });

  it('makes no field if it does not exist, or names over 500 choices', async () => {
    await add({ extra: { Kurs: Array.from({ length: 501 }, (_, index) => `K${index}`).join('; ') } });
    const refusal = (fromExtra: string) =>
      admin.refusal('POST', '/fields', { label: 'Kurs', type: 'choices', fromExtra });
    expect([await refusal('Kurs'), await refusal('Yok')]).toEqual([
      '409 too_many_choices',
      '400 invalid_request',
    ]);
    expect((await admin.all('/fields')).filter(({ builtIn }) => !builtIn)).toEqual([]);
  });

  it('raises no anomaly while its field is retired', async () => {
    await addEach(['çok', ...Array(9).fill('1')], (cell) => ({ extra: { Gelir: cell } }));
    const field = await admin.post('/fields', { label: 'Gelir', type: 'number', fromExtra: 'Gelir' });
    await bulkEditEnds(admin, field.bulkEditId);
    const flagged = async () => (await admin.get('/anomalies?type=unreadable_value')).total;
    expect(await flagged()).toBe(1);
    await admin.post(`/fields/${field.id}/retire`);
    expect(await flagged()).toBe(0);
    await admin.post(`/fields/${field.id}/restore`);
    expect(await flagged()).toBe(1);
  });
});

describe('a change of type', () => {
  async function fieldWith(type: string, values: unknown[], more = {}) {
    const field = await admin.post('/fields', { label: 'Değer', type, ...more });
    return { field, records: await addEach(values, (value) => ({ custom: { [field.key]: value } })) };
  }
  const change = (field: { id: string }, type: string) =>
    bulkEdit(admin, { type }, `/fields/${field.id}/type`);

  it.each([
    ['text', ['%40', '1.250,5', 'ağır', 'yok'], 'number', [40, 1250.5, '<ağır>', '<yok>']],
    ['text', ['03.04.2021', 'dün'], 'date', ['2021-04-03', '<dün>']],
    ['text', ['SGK', 'Bağ-Kur', 'SGK'], 'choice', ['SGK', 'Bağ-Kur', 'SGK']],
    ['number', [12.125, -3], 'text', ['12,125', '-3']],
    ['number', [1, 0, 2], 'boolean', [true, false, '<2>']],
    ['boolean', [true, false], 'choice', ['Evet', 'Hayır']],
    ['date', ['2021-04-03'], 'text', ['2021-04-03']],
    ['choice', ['Gıda'], 'choices', [['Gıda']]],
    ['choices', [['Gıda'], ['Gıda', 'Kira']], 'choice', ['Gıda', '<Gıda, Kira>']],
  ])('converts %s %j to %s, and back by its undo', async (from, values, to, expected) => {
    const { field, records } = await fieldWith(
      from,
      values,
      from.startsWith('choice') ? { choices: ['Gıda', 'Kira'] } : {},
    );
    const misfits = expected.filter((value) => String(value).startsWith('<'));
    const preview = await admin.post(`/fields/${field.id}/type/preview`, { type: to });
    expect(preview).toMatchObject({ converted: values.length - misfits.length, unreadable: misfits.length });
    expect(preview.examples.map(({ text }) => `<${text}>`).sort()).toEqual(misfits);

    const { id } = await change(field, to);
    expect(await fieldOf(field)).toMatchObject({ key: field.key, type: to });
    expect(await contents(records, field)).toEqual(expected);
    await undoBulkEdit(admin, id);
    expect(await fieldOf(field)).toEqual(field);
    expect(await contents(records, field)).toEqual(values);
  });

  it('reads a cell that did not fit the former type, and is undone only from the latest change back', async () => {
    const { field, records } = await fieldWith('text', ['5', 'beş']);
    const [first, second] = [await change(field, 'number'), await change(field, 'text')];
    expect(await contents(records, field)).toEqual(['5', 'beş']);

    expect(await admin.refusal('POST', `/bulk-edits/${first.id}/undo`)).toBe('409 type_changed_since');
    await undoBulkEdit(admin, second.id);
    expect(await contents(records, field)).toEqual([5, '<beş>']);
    expect(await undoBulkEdit(admin, first.id)).toMatchObject({ restored: 2 });
    expect(await contents(records, field)).toEqual(['5', 'beş']);
  });

  it('takes the values of records that were edited since back to the former type', async () => {
    const { field, records } = await fieldWith('text', ['1.250 TL', '7', 'çok', '9']);
    const { id } = await change(field, 'number');
    await edit(records[0], { occupation: 'Usta' });
    await edit(records[1], { custom: { [field.key]: 8.5 } });
    await edit(records[2], { occupation: 'Usta' });
    records.push(await add({ custom: { [field.key]: 3 } }));

    expect(await undoBulkEdit(admin, id)).toMatchObject({ restored: 1, left: 3 });
    expect(await contents(records, field)).toEqual(['1.250 TL', '8,5', 'çok', '9', '3']);
    expect(await read(records[0])).toMatchObject({ occupation: 'Usta' });
    expect((await admin.get(`/bulk-edits/${id}/left`)).total).toBe(3);
  });

  it('lets no older undo put a value where the field no longer looks', async () => {
    const { field, records } = await fieldWith('text', ['5']);
    const cleared = await bulkEdit(admin, { ids: [records[0].id], set: { custom: { [field.key]: null } } });
    await change(field, 'number');
    expect(await undoBulkEdit(admin, cleared.id)).toMatchObject({ restored: 0, left: 1 });
  });

  it('makes an edit that races with it wait, and then checks that edit against the new type', async () => {
    const { field, records } = await fieldWith('text', ['5']);
    const empty = await add();
    const lock = leftovers.add(
      await holdLock(kutuk.databaseUrl, `SELECT FROM citizens WHERE id = '${records[0].id}' FOR UPDATE`),
    );
    const { id } = await admin.post(`/fields/${field.id}/type`, { type: 'number' });
    await eventually(async () => (await admin.get(`/bulk-edits/${id}`)).total === 1);
    expect(await admin.refusal('POST', `/fields/${field.id}/type`, { type: 'date' })).toBe(
      '409 type_change_running',
    );

    const custom = { [field.key]: 'altı' };
    const racing = [
      admin.refusal('PATCH', `/citizens/${empty.id}`, { version: 1, custom }),
      admin.refusal('POST', '/citizens', { givenName: 'Can', custom }),
    ];
    const waiting = `SELECT FROM pg_locks WHERE locktype = 'advisory' AND NOT granted
      AND (classid::bigint << 32 | objid::bigint) = hashtextextended($1, 0)`;
    await eventually(async () => (await kutuk.sql(waiting, [`${tenant.id}:own-field-slots`])).length === 2);
    await lock.commit();
    expect(await Promise.all(racing)).toEqual(['400 invalid_request', '400 invalid_request']);
    expect(await contents([records[0], empty], field)).toEqual([5, undefined]);
  });

  it('is for admins, and so is its undo', async () => {
    const { field } = await fieldWith('text', []);
    const editor = (await tenant.addUser('editor')).client;
    const path = `/fields/${field.id}/type`;
    expect(await editor.refusal('POST', path, { type: 'date' })).toBe('403 forbidden');
    expect(await admin.refusal('POST', path, { type: 'text' })).toBe('400 invalid_request');
    const { id } = await change(field, 'date');
    expect(await editor.refusal('POST', `/bulk-edits/${id}/undo`)).toBe('403 forbidden');
  });
});
