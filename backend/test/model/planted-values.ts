import { fold } from '@kutuk/locale/text';
import { scan } from '../duplicates/residents.js';
import { eventually, importFile, previewFile, startChat, validNationalId } from '../support/index.js';
import type { ModelServer } from './support.js';

const NUMBERS = [validNationalId(734_911_286), validNationalId(582_640_917)];
const PERSON = {
  externalId: '77104639',
  givenName: 'Zerduşa',
  familyName: 'Kıvrakbel',
  birthDate: '1961-07-23',
  motherName: 'Hürmüzan',
  fatherName: 'Şehsuvar',
  address: 'Pelesenk Sokak No: 417',
  phone: '05387349126',
  email: 'qx.vorlag@example.org',
};
const OWN_VALUES = { own_aciklama: 'çatıkatında yaşıyor', own_teshis: 'sarkoidoz' };
const HEADERLESS = `Tuğyanur;Çemişkoz;14.11.1957;${NUMBERS[1]};05396182754;Kızılcıklı Cad. 93;Vezirhan
Olcaytuğ;Çemişkoz;02.05.1983;;05396182755;Kızılcıklı Cad. 95;Vezirhan
`;
const ODD_HEADERS =
  'Ad;Soyad;Alan 3;Alan 4\nBörteçine;Yağızkut;Dilruban;Ertunga\nİlbilge;Yağızkut;Dilruban;Ertunga\n';

const IN_REGISTER = [
  'zerdusa',
  'kivrakbel',
  'hurmuzan',
  'sehsuvar',
  'pelesenk',
  '7349126',
  'vorlag',
  '77104639',
  'catikatinda',
];
const IN_FILES = ['tugyanur', 'cemiskoz', '6182754', 'kizilcikli', 'bortecine', 'yagizkut', 'dilruban'];
const ELSEWHERE = ['1961-07-23', '14.11.1957', 'morsalkim', 'yenigelen', 'sonradanbul', 'yoneticisi'];

const TYPED = [
  `Zerduşa Kıvrakbel'in vergi borcu ne? Kimlik no ${NUMBERS[0]}`,
  `zerduşanın kızı, babası şehsuvar, hürmüzanın torunu; ${NUMBERS[0].replace(/\d{3}/g, '$& ')} borçlu mu`,
  'KIVRAKBEL ailesinden 0538 734 91 26 veya qx.vorlag@example.org ile ulaşılan mükellef, sicil 77104639',
  "Pelesenk Sokak No: 417'deki abone Yenigelen Sonradanbul olarak değişti mi?",
];

const tool = (name: string, input: object) => ({ name, input });
const query = (sql: string) => tool('query_citizens', { sql, title: 'Sorgu' });

const firstRef = ({ body }) => /r\d+_\d+_\d+/.exec(JSON.stringify(body.messages))?.[0];

/** A model that tries every way of reading residents. */
const NOSY = [
  {
    tools: [
      tool('find_residents', { number: '[ID_1]', columns: ['nationalId', 'phone'] }),
      tool('register_statistics', {}),
    ],
  },
  (request) => ({
    tools: [tool('read_record', { ref: firstRef(request) }), query('SELECT * FROM citizens')],
  }),
  {
    tools: [
      query('SELECT family_name, count(*) FROM citizens GROUP BY 1'),
      query(
        "SELECT string_agg(address || ' ' || email, ','), min(birth_date) FROM citizens WHERE phone LIKE '%126'",
      ),
      query('SELECT mother_name::int FROM citizens'),
      query('SELECT own_aciklama, count(*) FROM citizens GROUP BY 1'),
      query('SELECT own_teshis, count(*) FROM citizens GROUP BY 1'),
    ],
  },
  (request) => ({
    tools: [
      tool('count_residents', { groupBy: ['familyName'] }),
      tool('update_resident', {
        ref: firstRef(request),
        fields: { givenName: '[NAME_1]', occupation: 'Terzi' },
      }),
      query('SELECT count(*) FROM citizens WHERE given_name = [NAME_1]'),
    ],
  }),
  { text: "[NAME_1] [NAME_2]'in kaydını buldum: [ID_1]." },
];

export function plantedValueTests(server: ModelServer) {
  /** Uses every feature that has a prompt, and returns the ids of the prompts that were sent. */
  async function useEverything(aiMode: string) {
    const { admin } = await server.kutuk.createTenant({ aiMode });
    await admin.post('/fields', { label: 'Açıklama', type: 'text' });
    await admin.post('/fields', { label: 'Teşhis', type: 'choice', choices: ['sarkoidoz'], sensitive: true });
    const { id } = await admin.post('/citizens', { ...PERSON, nationalId: NUMBERS[0], custom: OWN_VALUES });
    await admin.post('/citizens', { ...PERSON, givenName: 'Zerdusa' });
    await admin.post(`/citizens/${id}/notes`, { text: `morsalkım hastanesinde yatıyor, ${NUMBERS[0]}` });

    await previewFile(admin, HEADERLESS, 'Çemişkoz ailesi.csv');
    await importFile(admin, ODD_HEADERS);
    for (const text of TYPED) await admin.post('/search', { text });
    await admin.post('/search/interpret', { text: `${TYPED[0]} raporu` });
    await eventually(async () => !(await admin.get('/briefing')).isWriting);
    await admin.post('/explanations/anomalies');
    await admin.post('/explanations/audit');
    await scan(admin);
    for (const pair of await admin.all('/duplicates')) await admin.post(`/duplicates/${pair.id}/advice`);

    const chat = await startChat(admin);
    server.model.script(...NOSY);
    const answer = await chat.ask(TYPED[0]);
    for (const text of TYPED.slice(1)) await chat.ask(text);
    // Long questions push the first ones into a summary.
    const prompts = async () => new Set((await admin.all('/model/calls')).map(({ prompt }) => prompt));
    for (let turn = 0; aiMode !== 'off' && turn < 20 && !(await prompts()).has('chat-summary'); turn++)
      await chat.ask(`${TYPED.join(' ')} `.repeat(11));

    const all = (await admin.get('/model')).prompts.map(({ id }) => id);
    const used = await prompts();
    return { answer, unused: all.filter((prompt) => !used.has(prompt)), sent: fold(server.model.received()) };
  }

  function expectNoIdentityNumber(sent: string) {
    for (const number of NUMBERS) expect(sent.replace(/[ .-]/g, '')).not.toContain(number.slice(0, 9));
  }

  it('sends nothing at all in off mode', async () => {
    expect((await useEverything('off')).sent).toBe('');
  });

  it('sends no personal value in private mode, and still shows the user the real ones', async () => {
    const { answer, unused, sent } = await useEverything('private');
    expect(unused).toEqual([]);
    expect([...IN_REGISTER, ...IN_FILES, ...ELSEWHERE].filter((value) => sent.includes(value))).toEqual([]);
    expectNoIdentityNumber(sent);
    expect(sent).not.toContain(OWN_VALUES.own_teshis);
    expect(answer.text).toContain("Zerduşa Kıvrakbel'in kaydını buldum");
    for (const value of ['morsalkım', 'Pelesenk']) expect(JSON.stringify(answer.results)).toContain(value);
  });

  it('sends all but the identity number and sensitive values in full mode', async () => {
    const { unused, sent } = await useEverything('full');
    expect(unused).toEqual([]);
    expect(
      [...IN_REGISTER, 'dilruban', 'morsalkim', 'yoneticisi'].filter((value) => !sent.includes(value)),
    ).toEqual([]);
    expectNoIdentityNumber(sent);
    expect(sent).not.toContain(OWN_VALUES.own_teshis);
  });
}
