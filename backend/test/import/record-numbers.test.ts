import {
  type Client,
  importFile,
  previewFile,
  sharedKutuk,
  undoImport,
  validNationalId,
} from '../support/index.js';
import { importAsForecast } from './support.js';

const kutuk = sharedKutuk();
const [ALI, NUR, OYA, CAN] = [1, 2, 3, 4].map(validNationalId);
const file = (...rows: string[]) => ['Sicil No;Ad;Doğum Tarihi;Meslek;TC Kimlik No', ...rows].join('\n');

const feed = (admin: Client, text: string, onExisting: 'skip' | 'update' | 'fill' = 'update') =>
  importAsForecast(admin, text, onExisting, 'externalId');

async function register(admin: Client) {
  const records = await admin.all('/citizens?sort=createdAt');
  return records.map((one) => [one.externalId, one.givenName, one.occupation].join(';'));
}

const holdersOf = async (admin: Client, number: string) =>
  (await admin.get(`/citizens?q=${number}`)).items.map(({ externalId }: any) => externalId);

const lastImport = async (admin: Client) => (await admin.get('/imports')).items[0].id;

async function lastReport(admin: Client) {
  const rows = await admin.all(`/imports/${await lastImport(admin)}/rows`);
  return rows.map(({ line, outcome, reasons }) =>
    [line, outcome, ...reasons.map(({ code }: any) => code)].join(' '),
  );
}

it('updates by record number, changes nothing the second time, and is undone', async () => {
  const { admin } = await kutuk.createTenant();
  await importFile(admin, file('S1;Ali;;Terzi;', 'S2;Nur;;;', `;Oya;;;${OYA}`, ';Can;;;', '0;Efe;;;'));
  const before = await register(admin);
  const next = file(
    ...[`S1;Ali;;Berber;${ALI}`, 'S2;Nurr;;;', `S3;Oya;;;${OYA}`, ';Can;;;', '0;Ece;;;'],
    ...['S4;Su;;Aşçı;', 'S4;Su;;Kasap;', 'S3;Oya;;Hakim;'],
  );
  expect(await feed(admin, next)).toMatchObject({ created: 2, updated: 5, skipped: 1, flagged: 0 });
  const id = await lastImport(admin);
  expect(await lastReport(admin)).toEqual([
    '2 updated known_record_number',
    '3 updated known_record_number',
    '4 updated known_number',
    '5 skipped same_record',
    '8 updated repeated_record_number',
    '9 updated repeated_record_number',
  ]);
  expect(await register(admin)).toEqual([
    ...['S1;Ali;Berber', 'S2;Nurr;', 'S3;Oya;Hakim', ';Can;', '0;Efe;'],
    ...['0;Ece;', 'S4;Su;Kasap'],
  ]);
  expect(await holdersOf(admin, ALI)).toEqual(['S1']);
  expect(await feed(admin, next)).toMatchObject({ created: 0, updated: 0, skipped: 8 });

  await undoImport(admin, id);
  expect(await register(admin)).toEqual(before);
  expect(await holdersOf(admin, ALI)).toEqual([]);
  expect((await admin.get('/citizens?q=S1')).items[0].nationalId).toBeNull();
});

it('keeps apart the people under one record number, also across batches', async () => {
  const { admin } = await kutuk.createTenant();
  await importFile(admin, file('S1;Ali;;;', `S2;Nur;;;${NUR}`));
  // Rows without a name are quick to reject, and still fill a batch.
  const gap = Array.from({ length: 14_000 }, () => ';;01.01.2000;Bir sonraki partiye geçmek için dolgu;');
  const [father, daughter] = ['S1;Ali;01.02.1980;Terzi;', 'S1;Ece;03.04.2010;Öğrenci;'];
  const next = file(father, `S2;Oya;;;${OYA}`, 'S3;Su;;;', ...gap, daughter, 'S3;Su;;Aşçı;');
  expect(await feed(admin, next)).toMatchObject({ created: 3, updated: 2, flagged: 2 });
  expect(await register(admin)).toEqual([
    'S1;Ali;Terzi',
    'S2;Nur;',
    'S2;Oya;',
    'S3;Su;Aşçı',
    'S1;Ece;Öğrenci',
  ]);

  await feed(admin, file('S1;Ece;03.04.2010;Hakim;', `S2;Oya;;Kasap;${OYA}`, 'S1;Efe;05.06.2015;;'), 'fill');
  expect(await lastReport(admin)).toEqual([
    '2 skipped known_record_number',
    '3 updated known_record_number',
    '4 created shared_record_number',
  ]);
});

it('corrects an identity number, but never to somebody else’s or to an invalid one', async () => {
  const { admin } = await kutuk.createTenant();
  await importFile(admin, file(`S1;Ali;;;${ALI}`, `S2;Nur;;;${NUR}`, 'S3;Oya;;;', 'S4;Efe;;;', 'S5;Su;;;'));
  const next = file(
    ...[`S1;Ali;;;${CAN}`, 'S2;Nur;;;11111111110', `S3;Oya;;Terzi;${NUR}`],
    ...[`S4;Efe;;;${OYA}`, `S5;Su;;;${OYA}`, `;Efe;;Kasap;${OYA}`],
  );
  expect(await feed(admin, next)).toMatchObject({ created: 0, updated: 4, flagged: 3 });
  expect(await lastReport(admin)).toEqual([
    '2 updated known_record_number',
    '3 skipped known_record_number stand_in_number',
    '4 updated known_record_number number_taken',
    '5 updated known_record_number',
    '6 skipped known_record_number number_taken',
    '7 updated repeated_number',
  ]);
  const holders = await Promise.all([ALI, CAN, NUR, OYA].map((number) => holdersOf(admin, number)));
  expect(holders).toEqual([[], ['S1'], ['S2'], ['S4']]);
  expect(await register(admin)).toContain('S4;Efe;Kasap');
});

it('brings back no merged record, and matches none in the bin', async () => {
  const { admin } = await kutuk.createTenant();
  const text = file('S1;Ali;;;', 'S2;Ali;;;', 'S3;Nur;;;');
  await importFile(admin, text);
  const [kept, merged, binned] = await admin.all('/citizens?sort=createdAt');
  await admin.post('/merges', { keepId: kept.id, removeId: merged.id });
  await admin.delete(`/citizens/${binned.id}`);
  expect(await feed(admin, text)).toMatchObject({ created: 1, updated: 0, skipped: 2 });
  expect(await lastReport(admin)).toEqual(['2 skipped known_record_number', '3 skipped merged']);
});

it('matches by record number only when asked to, and only with a column for it', async () => {
  const { admin } = await kutuk.createTenant();
  await importFile(admin, file('S1;Ali;;;'));
  const plain = await importFile(admin, file('S1;Ali;;Terzi;'), { onExisting: 'update' });
  expect(plain.counts).toMatchObject({ created: 1 });

  const { id } = await previewFile(admin, 'Ad;Soyad\nAli;Er');
  const refused = await admin.request('POST', `/imports/${id}/commit`, { matchBy: 'externalId' });
  expect(refused).toMatchObject({ status: 400, body: { detail: expect.stringContaining('Sicil No') } });
});
