import {
  type KutukProcess,
  previewFile,
  startKutuk,
  validNationalId,
  waitForImport,
} from '../support/index.js';
import { startStandIn } from '../support/stand-in.js';

const NUMBER = validNationalId(77);
const CELLS = [NUMBER, 'Zülküf', 'Kıvrakdalgıç', '17.03.1961', 'Nalbantbaşı'];
const LIST = `TC Kimlik No;Ad;Soyad;Doğum Tarihi;Geçim Yolu\n${CELLS.join(';')}`;
const answer = (...columns: [number, string][]) => ({
  json: { columns: columns.map(([index, field]) => ({ index, field, confidence: 0.99 })) },
});

let model: Awaited<ReturnType<typeof startStandIn>>;
let kutuk: KutukProcess;

beforeAll(async () => {
  model = await startStandIn();
  kutuk = await startKutuk({ env: model.env });
});
beforeEach(() => model.reset());
afterAll(() => Promise.all([kutuk.stop(), model.stop()]));

const cellsSent = () => CELLS.filter((cell) => model.received().includes(cell));

it('asks about the unsure columns only, by header and shape, and leaves the match to be confirmed', async () => {
  const { admin } = await kutuk.createTenant({ credits: 5 });
  await previewFile(admin, 'Ad;Soyad\nAli;Er');
  expect(model.requests).toEqual([]);

  model.script(answer([4, 'occupation']));
  const { id, preview } = await previewFile(admin, LIST);
  expect(preview.source).toBe('model');
  expect(preview.columns.slice(3)).toMatchObject([
    { field: 'birthDate', source: 'rules', isDoubtful: false },
    { field: 'occupation', source: 'model', isDoubtful: true },
  ]);
  expect(model.requests[0].lastText).toContain('Geçim Yolu');
  expect(cellsSent()).toEqual([]);

  await admin.put(`/imports/${id}/options`, { dateOrder: 'dayFirst' });
  await waitForImport(admin, id, 'ready');
  await admin.post(`/imports/${id}/commit`);
  await waitForImport(admin, id);
  expect(await admin.all('/citizens')).toMatchObject([{ occupation: 'Nalbantbaşı' }]);
  expect((await previewFile(admin, LIST)).preview.source).toBe('remembered');
  expect(model.requests).toHaveLength(1);
  expect((await admin.get('/credits')).balance).toBe(4);
});

it('sends no cell of a file without a header, even when its first row is taken for one', async () => {
  const { admin } = await kutuk.createTenant();
  model.respond(() => answer());
  const { id } = await previewFile(
    admin,
    `${CELLS.join(';')}\n${validNationalId(78)};Nur;Ak;01.02.1980;Terzi`,
  );
  await admin.put(`/imports/${id}/options`, { headerRow: 1 });
  await waitForImport(admin, id, 'ready');
  expect(model.requests).toHaveLength(2);
  expect(cellsSent()).toEqual([]);
});

it('shows samples to a model in full mode, but never the identity number', async () => {
  const { admin } = await kutuk.createTenant({ aiMode: 'full' });
  model.script(answer());
  await previewFile(admin, `Ad;Soyad;Geçim Yolu\nAli;Er;Nalbantbaşı ${NUMBER}`);
  expect(cellsSent()).toEqual(['Nalbantbaşı']);
});

it('falls back to the rules, for free, on each kind of bad reply', async () => {
  const { admin } = await kutuk.createTenant({ credits: 5 });
  for (const step of [
    { text: 'Meslek olabilir.' },
    answer([1, 'occupation']),
    answer([4, 'givenName']),
    answer([4, 'phone']),
  ]) {
    model.respond(() => step);
    const { mapping, preview } = await previewFile(admin, LIST);
    expect(mapping).toEqual({ nationalId: 0, givenName: 1, familyName: 2, birthDate: 3 });
    expect(preview).toMatchObject({ source: 'rules', fallback: { code: 'bad_reply' } });
  }
  expect((await admin.get('/credits')).balance).toBe(5);
});

it('shows a model no value of an own field, of a special category or of notes, even in full mode', async () => {
  const { admin } = await kutuk.createTenant({ aiMode: 'full' });
  await admin.post('/fields', { label: 'Rumuz', type: 'text' });
  model.script(answer());
  const { mapping } = await previewFile(
    admin,
    'Ad;Soyad;Geçim Yolu;Rumuz;Hastalığı;Açıklama\nAli;Er;Nalbantbaşı;Kırlangıç;Zatülcenp;Borçlanmış',
  );
  expect(mapping).toEqual({ givenName: 0, familyName: 1, own_rumuz: 3 });
  expect(model.received()).toContain('Nalbantbaşı');
  expect(model.received()).not.toMatch(/Kırlangıç|Zatülcenp|Borçlanmış/);
});
