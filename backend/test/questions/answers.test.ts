import { addYears, today } from '@kutuk/locale/calendar';
import { tenantWithFields } from '../fields/support.js';
import { type Client, importFile, sharedKutuk, startChat } from '../support/index.js';

const born = (age: number) => addYears(today(), -age);

const REGISTER = `Adı;Soyadı;Cinsiyet;Doğum Tarihi;İl;İlçe;Mahalle;Adres;Hane No;Durum;Gelir;Kirada;Yardım
Hacer;Mertoğlu;K;${born(80)};Ankara;Mamak;Akdere;Lale Sokak No:1;1;Aktif;4000;Evet;Kömür
Ali;Kaya;E;${born(40)};Ankara;Mamak;Akdere;Lale Sokak No:2;2;Aktif;20000;Hayır;Kömür, Gıda
Elif;Kaya;K;${born(30)};Ankara;Mamak;Akdere;Lale Sokak No:2;2;Aktif;9999,5;Hayır;
Ali;Kaya;E;${born(10)};Ankara;Mamak;Misket;Gül Sokak No:3;;Aktif;;Evet;Gıda
Osman;Demir;E;${born(99)};Ankara;Mamak;Misket;Gül Sokak No:4;3;Vefat;1000;Evet;Kömür`;

let clerk: Client;
beforeAll(async () => {
  clerk = (await tenantWithFields(sharedKutuk())).admin;
  await importFile(clerk, REGISTER);
  const { id } = await clerk.post('/lists', { name: 'Ramazan Kolisi' });
  await clerk.post(`/lists/${id}/members`, { filter: { field: 'gender', operator: 'is', value: 'female' } });
});

async function answerTo(turns: string, language = 'tr') {
  const chat = await startChat(clerk);
  let answer;
  for (const text of turns.split(' >> ')) answer = await chat.ask(text, {}, { 'accept-language': language });
  return answer!;
}

it.each([
  ["Mamak'ta kaç kişi yaşıyor?", '**4** aktif sakin'],
  ['Kaç kayıt var?', '**5** kayıt'],
  ['Yaş ortalaması kaç?', 'Yaş ortalaması **40**'],
  ["Akdere'de toplam gelir", 'Gelir toplamı **33.999,5**'],
  ['geliri 10.000 liranın altında olan kaç kişi var', '**2** aktif sakin'],
  ['kömür yardımı alanların ortalama yaşı', '**60**'],
  ['kirada olmayanlar', ': Ali Kaya, Elif Kaya.'],
  ["Akdere'nin yüzde kaçı kadın?", '**%66,7** (3 aktif sakin içinde 2 kişi'],
  ['En kalabalık mahalle hangisi?', 'mahalle: **Akdere** (3).'],
  ['En az 2 sakini olan mahalleler', '**1** mahalle var: **Akdere** (3).'],
  ["Akdere ile Misket'i karşılaştır", '**Akdere** önde: Akdere 3; Misket 1. Aradaki fark 2.'],
  ['kadınlar mı çok erkekler mi', 'eşit'],
  ['En yaşlı kim?', 'En yaşlı: **Hacer Mertoğlu** – Yaş: 80.'],
  ['bugün doğum günü olan kaç kişi var', '**4** aktif sakin'],
  ['Kaç mahalle var?', '**2**'],
  ["Lale Sokak'ta kaç hane var?", '**2** hane'],
  ['Ramazan Kolisi listesinde kaç kişi var', '**2** sakin'],
  ['Osman Demir kaç yaşında?', 'Yaş: 99, Durum: Vefat'],
  ['Ali Kaya kaç yaşında?', '**2** kişi var. Hangisini'],
  ["Ali Kaya kaç yaşında? >> Misket'teki", '**Ali Kaya** – Yaş: 10.'],
  ['Elif Kaya kimlerle oturuyor?', 'aynı hanede: Ali Kaya.'],
  ['Kaç emekli var?', '“Meslek” bilgisi yok'],
  ['Kaç mükerrer kayıt var?', 'kayıt çifti'],
])('answers “%s” in its first sentences', async (text, words) => {
  expect((await answerTo(text)).text.split('\n')[0]).toContain(words);
});

it('says what it left out, and what it guessed', async () => {
  const { text } = await answerTo('Akdre mahallesinde yalnız yaşayan kaç kişi var?');
  expect(text).toMatch(/\*\*1\*\* aktif sakin.*“Akdre”, “Akdere” diye okundu/s);
  expect((await answerTo('Yalnız yaşayan kaç kişi var?')).text).toContain(
    'Hanesi bilinmeyenler bu sonucun dışında (1 kişi)',
  );
});

it('gives a query that can be run and exported as it was answered', async () => {
  const { results } = await answerTo('neighbourhoods with at least 2 residents', 'en');
  const [{ chips, query, queryId }] = results;
  expect(chips).toEqual([
    'Neighbourhood: present',
    'Status: Active',
    'Grouped by: Neighbourhood',
    'Residents ≥ 2',
  ]);
  expect((await clerk.post('/query', query)).rows).toEqual([['Akdere', 3]]);
  expect((await clerk.post(`/queries/${queryId}/export`)).trim().split('\r\n').slice(1)).toEqual([
    'Akdere;3',
  ]);
  expect(await clerk.refusal('POST', '/query', { having: query.having })).toBe('400 invalid_request');
});

it('suggests two questions that it can answer', async () => {
  const { text, results } = await answerTo('ortalama boy kaç');
  const suggestions = text.match(/(?<=^- ).*/gm)!;
  expect([results, suggestions.length]).toEqual([[], 2]);
  for (const suggestion of suggestions) expect((await answerTo(suggestion)).results).toHaveLength(1);
});

it('says how to do something, with a link to the screen', async () => {
  expect((await answerTo('Nasıl içe aktarırım?')).results).toMatchObject([{ link: { path: '/imports' } }]);
});
