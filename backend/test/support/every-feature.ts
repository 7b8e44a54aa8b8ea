import { startChat } from './chat.js';
import { checkFile } from './checks.js';
import { eventually } from './eventually.js';
import { importFile, previewFile } from './imports.js';
import type { Kutuk } from './kutuk.js';
import { validNationalId } from './people.js';
import type { StandIn } from './stand-in.js';

/** Values that stand nowhere else, so that a search finds wherever they went. */
export const PLANTED = {
  givenName: 'Qüzeyfe',
  familyName: 'Wrenkoğlu',
  nationalId: validNationalId(868_686),
  phone: '5329871234',
  address: 'Xantorya Çıkmazı 77',
};

const { givenName, familyName, nationalId, phone, address } = PLANTED;
const name = `${givenName} ${familyName}`;

const HEADER = 'TC Kimlik No;Ad;Soyad;Doğum Tarihi;Cinsiyet;Anne Adı;Baba Adı;İl;İlçe;Adres;Telefon';
const planted = `${givenName};${familyName};03.04.1985;K;Fatma;Hasan;Ankara;Mamak;${address};${phone}`;
const FIRST_LIST = [
  HEADER,
  `${nationalId};${planted}`,
  `${nationalId};${planted}`,
  `;${planted}`,
  `;${givenName};${familyName};31.02.1985;K;Fatma;Hasan;;Mamak;${address};${phone}`,
  `${validNationalId(1)};Mehmet;Demir;05.06.1970;;Ayşe;Ali;;Çankaya;Gül Sokak 4;`,
  `${validNationalId(2)};Elif;Kaya;07.08.1990;K;Emine;Veli;Ankara;Mamak;Lale Sokak 5;`,
  `;Elif;Kaya;07.08.1990;K;Emine;Veli;Ankara;Mamak;Lale Sokak 5;`,
  `${validNationalId(3)};Can;Öztürk;09.10.2000;E;Hatice;Osman;İzmir;Konak;Çınar Sokak 6;`,
  `;Can;Öztürk;09.10.2000;E;Hatice;Osman;İzmir;Konak;Çınar Sokak 6;`,
].join('\n');

/** Makes a municipality, and uses every feature on one planted person. Returns the id of each thing that it made. */
export async function useEveryFeature(kutuk: Kutuk, model: StandIn) {
  const tenant = await kutuk.createTenant({ aiMode: 'full' });
  const { admin } = tenant;
  const find = (text: string) => admin.all(`/citizens?sort=createdAt&q=${encodeURIComponent(text)}`);

  const imported = await importFile(admin, FIRST_LIST, { name: `${name}.csv` });
  const update = await importFile(
    admin,
    `TC;Ad;Soyad;Meslek\n${nationalId};${givenName};${familyName};Terzi`,
    { onExisting: 'update' },
  );
  const pending = await previewFile(admin, `${HEADER}\n${nationalId};${planted}`);
  const [[person, double, damaged], [neighbour]] = [await find(name), await find('Mehmet Demir')];

  const field = await admin.post('/fields', { label: 'Teslimat yeri', type: 'text' });
  await admin.patch(`/citizens/${person.id}`, {
    version: person.version,
    email: 'wrenk@example.org',
    custom: { [field.key]: address },
  });
  await admin.post(`/citizens/${person.id}/reveal`, { purpose: `${name} başvurdu` });
  await admin.post(`/citizens/${double.id}/notes`, { text: `${name} aradı` });
  const note = await admin.post(`/citizens/${neighbour.id}/notes`, { text: `Komşusu ${name}'ya bırakıldı` });
  await find(nationalId);
  await find(familyName.toUpperCase());

  await admin.get('/anomalies/summary');
  await admin.post(`/citizens/${damaged.id}/anomaly-dismissals`, {
    type: 'missing_national_id',
    reason: `${name} getirecek`,
  });
  const dismissal = await admin.post(`/citizens/${neighbour.id}/anomaly-dismissals`, {
    type: 'missing_gender',
    reason: `${name} söyledi`,
  });
  const fix = await admin.post('/anomalies/fixes', { kind: 'implied_province' });
  await eventually(async () => (await admin.get(`/anomalies/fixes/${fix.id}`)).status === 'done');

  const scan = await admin.post('/duplicates/scans');
  await eventually(async () => (await admin.get(`/duplicates/scans/${scan.id}`)).status === 'done');
  const pairs = await admin.all('/duplicates');
  const pairOf = (family: string) => pairs.find(({ a }) => a.familyName === family);
  await admin.get(`/duplicates/${pairOf(familyName).id}`);
  const mistake = await admin.post('/merges', {
    keepId: neighbour.id,
    removeId: double.id,
    fields: { givenName, familyName, address },
  });
  await admin.post(`/merges/${mistake.id}/undo`);
  await admin.post('/merges', { keepId: person.id, removeId: double.id, fields: {} });
  const merge = await admin.post('/merges', { keepId: person.id, removeId: damaged.id, fields: {} });
  const { a, b } = pairOf('Öztürk');
  const bulkMerge = await admin.post('/merges/bulk', {
    pairs: [{ keepId: a.id, removeId: b.id, keepVersion: a.version, removeVersion: b.version }],
  });

  await admin.post('/search', { text: `soyadı ${familyName} olanlar` });
  await admin.post('/search', { text: `${name} ile aynı apartmanda oturanlar` });
  const filter = { field: 'familyName', operator: 'is', value: familyName };
  const report = await admin.post('/reports', { name: `${name} raporu`, filter, groupBy: ['familyName'] });
  await admin.post('/reports/preview', { groupBy: ['familyName'] });
  await admin.post(`/reports/${report.id}/export`, { format: 'csv' });

  const list = await admin.post('/lists', { name: `${name} listesi` });
  await admin.post(`/lists/${list.id}/members`, { filter });
  await admin.post(`/lists/${list.id}/members/tick`, { ids: [person.id] });

  const check = await checkFile(admin, `${HEADER}\n${nationalId};${planted}`);

  const chat = await startChat(admin);
  const querying = (sql: string) => ({ tools: [{ name: 'query_citizens', input: { sql, title: 'Sorgu' } }] });
  model.script(querying(`SELECT given_name, address FROM citizens WHERE family_name = '${familyName}'`), {
    text: [givenName, ' ', familyName],
  });
  await chat.ask(`${name} nerede oturuyor?`);
  model.script(
    { tools: [{ name: 'add_note', input: { ref: 'open', text: `${name} geldi` } }] },
    { text: 'Onaylayın.' },
  );
  const proposing = await chat.ask('Not ekle', { openCitizenId: person.id });
  model.script(querying('SELECT address, phone FROM citizens'), { text: 'Tablo yukarıda.' });
  await (await startChat(admin)).ask('Adresleri listele');
  const [, answer] = await chat.messages();
  await admin.put(`/messages/${answer.id}/vote`, { value: 'down', comment: `${name} taşındı` });

  const request = await admin.post('/privacy/requests', {
    kind: 'erasure',
    applicant: name,
    citizenId: person.id,
    description: phone,
  });
  await admin.get(`/citizens/${person.id}/access-file`);
  const apiKey = await admin.post('/api-keys', {
    name: 'Portal',
    scopes: ['citizens:read'],
    expiresInDays: 1,
  });
  const firstOf = async (path: string) => (await admin.get(path)).items[0].id;

  /** By the part of a route's path that stands before its `{id}`. */
  const ids: Record<string, string> = {
    '/anomalies/fixes': fix.id,
    '/anomaly-dismissals': dismissal.id,
    '/api-keys': apiKey.id,
    '/bulk-edits': fix.id,
    '/chats': chat.id,
    '/checks': check.id,
    '/citizens': person.id,
    '/duplicates': pairOf('Kaya').id,
    '/duplicates/scans': scan.id,
    '/fields': field.id,
    '/imports': imported.id,
    '/lists': list.id,
    '/me/sessions': await firstOf('/me/sessions'),
    '/merges': merge.id,
    '/merges/bulk': bulkMerge.id,
    '/messages': answer.id,
    '/model/calls': await firstOf('/model/calls'),
    '/notes': note.id,
    '/privacy/requests': request.id,
    '/proposals': proposing.ofType('approval_required')[0].proposal.id,
    '/queries': await firstOf('/queries'),
    '/reports': report.id,
    '/users': await firstOf('/users'),
  };
  return { ...tenant, ids, updateId: update.id, pendingId: pending.id, neighbourId: neighbour.id };
}

/** Staff gave a file, a report and a list the planted name. Those titles are not values from the register. */
const TITLES = new RegExp(`${givenName} ${familyName}(\\.csv| raporu| listesi)`, 'g');

export function holdsPlantedValue(reply: string) {
  const text = reply.replace(TITLES, '');
  return Object.values(PLANTED).some((value) => text.includes(value));
}
