import { once } from 'node:events';
import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import {
  type Client,
  eventually,
  importFile,
  importReaches,
  previewFile,
  sharedKutuk,
  undoImport,
  uploadFile,
  validNationalId,
  waitForImport,
} from '../support/index.js';
import { file, HEADER, storedBlocks } from './support.js';

const kutuk = sharedKutuk();
const [ALI, NUR] = [1, 2].map(validNationalId);
const ODD = 'Ad;Soyad;Doğum Tarihi;Alan 4;Alan 5\nEce;Tan;04/03/1985;Terzi;A-17';

async function choose(client: Client, id: string, options: object) {
  await client.put(`/imports/${id}/options`, options);
  return waitForImport(client, id, 'ready');
}

describe('the preview', () => {
  it('follows the options, and drops one under which the file cannot be read', async () => {
    const { admin } = await kutuk.createTenant();
    const { id, preview, mapping } = await previewFile(admin, ODD);
    expect(preview.records[0].values.birthDate).toBe('1985-03-04');

    const options = { dateOrder: 'monthFirst', mapping: { ...mapping, occupation: 3 }, extraColumns: [4] };
    const chosen = await choose(admin, id, options);
    expect(chosen.preview.records[0].values).toMatchObject({ birthDate: '1985-04-03', occupation: 'Terzi' });
    expect(chosen.preview.columns.slice(2, 4)).toMatchObject([{ source: 'rules' }, { source: 'user' }]);
    expect(await choose(admin, id, { sheet: 4 })).toMatchObject({
      options,
      error: { code: 'invalid_option' },
    });

    await admin.post(`/imports/${id}/commit`);
    await waitForImport(admin, id);
    expect(await admin.all('/citizens')).toMatchObject([
      { birthDate: '1985-04-03', extra: { 'Alan 5': 'A-17' } },
    ]);
  });

  it('offers the mapping that the tenant confirmed for the same headers, unless that import was undone', async () => {
    const [{ admin }, other] = await Promise.all([kutuk.createTenant(), kutuk.createTenant()]);
    const mapping = { givenName: 1, familyName: 0, externalId: 4 };
    const { id } = await importFile(admin, ODD, { mapping });
    expect(await admin.all('/citizens')).toMatchObject([
      { givenName: 'Tan', externalId: 'A-17', birthDate: null },
    ]);

    const next = await previewFile(admin, ODD.replace('Ece', 'Efe'));
    expect(next.mapping).toEqual(mapping);
    expect(next.preview.columns[0].source).toBe('remembered');
    expect((await previewFile(other.admin, ODD)).mapping.givenName).toBe(0);
    await undoImport(admin, id);
    expect((await previewFile(admin, ODD)).mapping.givenName).toBe(0);
  });

  it('cannot be committed with a mapping that names nobody, or a column that is not there', async () => {
    const { admin } = await kutuk.createTenant();
    const { id } = await previewFile(admin, ODD);
    for (const mapping of [{ birthDate: 2 }, { givenName: 5 }, { nickname: 0 }]) {
      expect(await admin.refusal('POST', `/imports/${id}/commit`, { mapping })).toBe('400 invalid_request');
    }
    expect((await admin.get(`/imports/${id}`)).status).toBe('ready');
  });
});

describe('an upload', () => {
  const PART = '--edge\r\nContent-Disposition: form-data; name="file"; filename="liste.csv"\r\n\r\n';
  const send = ({ url, token }: Client, headers = {}) =>
    request(`${url}/api/v1/imports`, {
      method: 'POST',
      headers: {
        authorization: `Bearer ${token}`,
        'content-type': 'multipart/form-data; boundary=edge',
        ...headers,
      },
    }).on('error', () => undefined);

  it('is refused from its length alone when it is over the limit', async () => {
    const { admin } = await kutuk.createTenant();
    const upload = send(admin, { 'content-length': 501 * 2 ** 20 });
    upload.write(PART);
    const [response] = await once(upload, 'response');
    expect(JSON.parse(await text(response))).toMatchObject({
      status: 413,
      code: 'too_large',
      detail: expect.stringContaining('500 MB'),
    });
    upload.destroy();
  });

  it('leaves nothing behind when it breaks off', async () => {
    const { id, admin } = await kutuk.createTenant();
    const unfinished = send(admin).end(PART + HEADER);
    expect((await once(unfinished, 'response'))[0].resume().statusCode).toBe(400);

    const dropped = send(admin);
    dropped.write(PART + 'Ali;Er\n'.repeat(200_000));
    await eventually(async () => (await storedBlocks(kutuk, id)).length === 1);
    dropped.destroy();
    await eventually(async () => (await storedBlocks(kutuk, id)).length === 0);
    expect((await admin.get('/imports')).total).toBe(0);
  });

  it('must be a file in the field "file", with something in it', async () => {
    const { admin } = await kutuk.createTenant();
    const misnamed = new FormData();
    misnamed.set('upload', new Blob([ODD]), 'liste.csv');
    expect(await admin.refusal('POST', '/imports', misnamed)).toBe('400 invalid_request');
    expect(await admin.refusal('POST', '/imports', { file: ODD })).toBe('400 invalid_request');
    expect((await importReaches(admin, await uploadFile(admin, ''), 'ready')).error.code).toBe('no_rows');
  });
});

it('reports each line that did not simply become a record, on screen and as a file', async () => {
  const { admin, addUser } = await kutuk.createTenant();
  const rows = [
    `${ALI};=Ali\\;Er;31.02.1990;;`,
    `${ALI};Ali;Erdem;;;`,
    ';;;01.02.1980;Terzi;',
    `${NUR};Nur;Ak;;;`,
  ];
  const { id, counts } = await importFile(admin, `Sakin Listesi\n${file(...rows)}`, {
    name: 'Çankaya ğüşı.csv',
  });
  expect(counts).toEqual({
    rows: 4,
    created: 2,
    updated: 0,
    skipped: 1,
    rejected: 1,
    flagged: 1,
    ignored: 1,
  });

  const listed = await admin.all(`/imports/${id}/rows`);
  expect(listed.map(({ line, outcome, reasons }) => `${line} ${outcome} ${reasons[0].code}`)).toEqual([
    '1 ignored title',
    '3 created unreadable:birthDate',
    '4 skipped repeated_number',
    '5 rejected no_name_or_number',
  ]);
  expect(await admin.get(`/imports/${id}/rows?only=flagged`)).toMatchObject({
    total: 1,
    items: [{ line: 3 }],
  });
  const report = await admin.request('GET', `/imports/${id}/report?format=csv`, undefined, {
    'accept-language': 'en',
  });
  expect(report.body.split('\r\n').slice(2, 4)).toEqual([
    "3;Created;Birth date could not be read: “31.02.1990”.;'=Ali\\ Er;unreadable:birthDate",
    "4;Skipped;Line 3 of the file has the same identity number.;'=Ali\\ Er;repeated_number",
  ]);

  const viewer = (await addUser('viewer')).client;
  const { source } = (await viewer.get('/citizens?q=nur')).items[0];
  expect(source).toEqual({ importId: id, line: 6 });
  expect((await viewer.get(`/imports/${id}/source`)).fileName).toBe('Çankaya ğüşı.csv');
});

it.each(['tr', 'en'])('reads its own template in %s, every column for sure', async (language) => {
  const { admin } = await kutuk.createTenant();
  const template = await admin.request('GET', '/imports/template?format=csv', undefined, {
    'accept-language': language,
  });
  const { preview } = await previewFile(admin, `${template.body}7;${ALI};Ali;Er${';'.repeat(14)}Aktif`);
  expect(preview.columns).toHaveLength(18);
  expect(preview.columns.filter(({ field, isDoubtful }: any) => !field || isDoubtful)).toEqual([]);
});

it('fills an empty register with the demo, once', async () => {
  const { admin } = await kutuk.createTenant();
  const answers = await Promise.all([1, 2].map(() => admin.request('POST', '/imports/demo', {})));
  expect(answers.map(({ status }) => status).sort()).toEqual([202, 409]);
  const { counts } = await waitForImport(admin, answers.find(({ status }) => status === 202)!.body.id);
  expect(counts).toMatchObject({ rows: 3000, created: 3000 });
  expect(counts.flagged).toBeGreaterThan(10);
  const [list] = (await admin.get('/lists')).items;
  expect(Math.min(list.done, list.left)).toBeGreaterThan(10);
  const measures = [
    { fn: 'distinct', field: 'neighbourhood' },
    { fn: 'distinct', field: 'householdId' },
  ];
  const [[neighbourhoods, households]] = (await admin.post('/query', { measures })).rows;
  expect(neighbourhoods).toBe(11);
  expect(households).toBeGreaterThan(800);
  expect(await admin.refusal('POST', '/imports/demo', {})).toBe('409 register_not_empty');
});
