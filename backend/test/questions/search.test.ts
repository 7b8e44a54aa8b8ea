import { addDays, addYears, today } from '@kutuk/locale/calendar';
import { type Client, sharedKutuk } from '../support/index.js';

const aged = (years: number, daysShort = 0) => addDays(addYears(today(), -years), daysShort);

const RESIDENTS = [
  {
    givenName: 'Ayşe',
    familyName: 'Yılmaz',
    gender: 'female',
    birthDate: '1960-01-01',
    province: 'Ankara',
    district: 'Mamak',
    neighbourhood: 'Cumhuriyet Mah.',
    phone: '05321234567',
  },
  {
    givenName: 'Berna',
    familyName: 'Aydın',
    gender: 'female',
    birthDate: '1971-01-01',
    province: 'Ankara',
    district: 'Çankaya',
    neighbourhood: 'Kızılay',
    birthPlace: 'SİVAS',
  },
  { givenName: 'Cem', familyName: 'Akınaloğlu', gender: 'male', birthDate: aged(18), province: 'Aydın' },
  {
    givenName: 'Deniz',
    familyName: 'YILMAZ',
    birthDate: aged(18, 1),
    province: 'Sivas',
    neighbourhood: 'CUMHURİYET',
  },
  { givenName: 'Emre', familyName: 'Işık', gender: 'male', status: 'deceased' },
];

let clerk: Client;
beforeAll(async () => {
  clerk = (await sharedKutuk().createTenant()).admin;
  for (const resident of RESIDENTS) await clerk.post('/citizens', resident);
});

const namesIn = (answer: any) =>
  answer.items
    .map((item: any) => item.givenName)
    .sort()
    .join(' ');

it.each([
  ['Give me all female citizens born between 1960 and 1970 in Ankara', 'Ayşe'],
  ['18 yaşından küçükler', 'Deniz'],
  ['men aged 18', 'Cem'],
  ['soyadı Aydın olanlar', 'Berna'],
  ["Aydın'da yaşayanlar", 'Cem'],
  ['surname yilmaz', 'Ayşe Deniz'],
  ['Sivas doğumlular', 'Berna'],
  ['Ankara dışında yaşayanlar', 'Cem Deniz'],
  ['Ankara dışındaki kayıtlar', 'Cem Deniz Emre'],
  ['doğum tarihi veya cinsiyeti eksik olanlar', 'Deniz Emre'],
  ['telefonu olan', 'Ayşe'],
  ['vefat edenler', 'Emre'],
  ['son 7 günde eklenenler', 'Ayşe Berna Cem Deniz Emre'],
  ['geçen yıl eklenenler', ''],
  ['Cumhuriyet mahallesi', 'Ayşe Deniz'],
  ['kizilayda oturanlar', 'Berna'],
  ['cem akinaloglu', 'Cem'],
])('finds “%s” by rules', async (text, names) => {
  const answer = await clerk.post('/search', { text });
  expect([namesIn(answer), answer.source, answer.notUnderstood]).toEqual([names, 'rules', []]);
});

it('answers what it can, and names the words that it could not use', async () => {
  const answer = await clerk.post('/search', { text: 'emlak vergisi borcu olan kadınlar' });
  expect(answer).toMatchObject({ total: 2, source: 'rules', notUnderstood: ['emlak', 'vergisi', 'borcu'] });
  expect(answer.filter).toEqual({ all: [{ field: 'gender', operator: 'is', value: 'female' }] });
});

it("knows nothing of another tenant's names and neighbourhoods", async () => {
  const { admin } = await sharedKutuk().createTenant();
  const answer = await admin.post('/search', { text: "Kızılay'da Akınaloğlu" });
  expect(answer).toMatchObject({ total: 0, notUnderstood: ["Kızılay'da", 'Akınaloğlu'] });
});

it('pages by the query or by the body', async () => {
  const first = await clerk.post('/search?limit=3', { text: 'herkes' });
  const second = await clerk.post('/search', { text: 'herkes', limit: 3, cursor: first.nextCursor });
  expect([namesIn(first), namesIn(second), second.total]).toEqual(['Berna Cem Emre', 'Ayşe Deniz', 5]);
});

it('says what is asked for, and audits a search', async () => {
  expect(await clerk.post('/search/interpret', { text: 'ilçelere göre kadın sayısı' })).toMatchObject({
    intent: 'breakdown',
    groupBy: ['district'],
  });
  await clerk.post('/search', { text: 'erkekler' });
  expect((await clerk.get('/audit?limit=1')).items[0].type).toBe('citizens.searched');
});

it.each([{}, { text: ' ' }, { text: 'a'.repeat(501) }, { text: 7 }])('refuses %j', async (body) => {
  expect(await clerk.refusal('POST', '/search', body)).toBe('400 invalid_request');
});

it.each([`soyadı "'; DROP TABLE citizens; --"`, 'soyadı "a%"', 'adı \u0000 \ud800 olan'])(
  'takes %j as text',
  async (text) => {
    expect((await clerk.request('POST', '/search', { text })).status).toBe(200);
  },
);
