import { type Client, type KutukProcess, startKutuk, validNationalId } from '../support/index.js';
import { startStandIn } from '../support/stand-in.js';

let standIn: Awaited<ReturnType<typeof startStandIn>>;
let kutuk: KutukProcess;
beforeAll(async () => {
  standIn = await startStandIn();
  kutuk = await startKutuk({ env: standIn.env });
});
afterAll(async () => {
  await kutuk.stop();
  await standIn.stop();
});
beforeEach(() => standIn.reset());

async function clerkOf(options?: { credits?: number; aiMode?: string }) {
  const { admin } = await kutuk.createTenant({ credits: 5, ...options });
  await admin.post('/citizens', {
    givenName: 'Zülbiye',
    familyName: 'Qarakoçan',
    gender: 'female',
    province: 'Ankara',
  });
  await admin.post('/citizens', { givenName: 'Ayşe', gender: 'female', province: 'İzmir' });
  return admin;
}

const must = (field: string, operator: string, ...values: string[]) => ({
  exclude: false,
  anyOf: [{ allOf: [{ field, operator, values }] }],
});
const WOMEN = must('gender', 'is', 'female');
const reading = (requirements: object[], understood: string, more = {}) => ({
  json: { requirements, intent: 'list', groupBy: [], columns: [], understood, notUnderstood: [], ...more },
});
const search = (clerk: Client, text: string) => clerk.post('/search', { text });
const balanceOf = async (clerk: Client) => (await clerk.get('/credits')).balance;

it('asks the model only for what the rules leave, and charges once', async () => {
  const clerk = await clerkOf();
  expect(await search(clerk, "Ankara'daki kadınlar")).toMatchObject({ source: 'rules', total: 1 });
  expect(standIn.requests).toHaveLength(0);

  const text = 'başkentteki kadınlar';
  standIn.script(reading([WOMEN, must('province', 'is', 'Ankara')], text));
  expect(await search(clerk, text)).toMatchObject({ source: 'model', total: 1, notUnderstood: [] });
  expect(await search(clerk, text)).toMatchObject({ source: 'model', total: 1 });
  expect([standIn.requests.length, await balanceOf(clerk)]).toEqual([1, 4]);
});

it('reads a report with the model', async () => {
  const text = 'başkent haricinde illerde kaçar kişi var';
  standIn.script(
    reading([{ ...must('province', 'is', 'Ankara'), exclude: true }], text, { groupBy: ['province'] }),
  );
  expect(await (await clerkOf()).post('/search/interpret', { text })).toMatchObject({
    intent: 'breakdown',
    groupBy: ['province'],
    filter: { all: [{ not: { field: 'province', operator: 'is', value: 'Ankara' } }] },
  });
});

it('reads a figure of an own field with the model, and keeps a sensitive field from it', async () => {
  const clerk = await clerkOf();
  await clerk.post('/fields', { label: 'Gelir', type: 'number' });
  await clerk.post('/fields', { label: 'Teşhis', type: 'choice', choices: ['Astım'], sensitive: true });
  const interpret = (text: string) => clerk.post('/search/interpret', { text });
  expect(await interpret('başkentte astım olanlar')).toMatchObject({
    source: 'rules',
    notUnderstood: ['başkentte'],
  });
  expect(standIn.requests).toHaveLength(0);

  const text = 'insanlar ne kazanıyor';
  standIn.script(reading([], text, { measures: [{ fn: 'mean', field: 'own_gelir', where: [] }] }));
  expect(await interpret(text)).toMatchObject({
    source: 'model',
    measures: [{ fn: 'mean', field: 'own_gelir' }],
  });
  expect([/own_gelir/, /te[sş]his|ast[iı]m/i].map((told) => told.test(standIn.received()))).toEqual([
    true,
    false,
  ]);

  standIn.script(reading([must('own_teshis', 'present')], 'hastalar'));
  expect(await interpret('hastalar')).toMatchObject({ source: 'rules', fallback: 'bad_reply' });
});

it.each([
  [
    'admits it',
    reading([WOMEN], 'kadınlar', { notUnderstood: ['başkentteki dul', 'words of its own'] }),
    ['başkentteki', 'dul'],
  ],
  ['claims it, but changes nothing', reading([WOMEN], 'başkentteki dul kadınlar'), ['başkentteki', 'dul']],
  ['passes over it', reading([WOMEN, must('province', 'is', 'Ankara')], 'başkentteki kadınlar'), ['dul']],
])('reports an unused word when the model %s', async (_, step, notUnderstood) => {
  standIn.script(step);
  expect(await search(await clerkOf(), 'başkentteki dul kadınlar')).toMatchObject({
    source: 'model',
    notUnderstood,
  });
});

it.each([
  ['SQL', { text: 'SELECT * FROM citizens' }],
  ['an unknown field', reading([must('password', 'is', 'x')], '')],
  ['an impossible value', reading([must('birthDate', 'atLeast', '1990-13-45')], '')],
  ['a condition with no value', reading([must('province', 'is')], '')],
  ['an invented placeholder', reading([must('name', 'is', '[NAME_9]')], '')],
])('falls back on the rules, for free, when the model answers with %s', async (_, step) => {
  const clerk = await clerkOf();
  standIn.script(step);
  const answer = await search(clerk, 'başkentteki kadınlar');
  expect(answer).toMatchObject({
    source: 'rules',
    total: 2,
    notUnderstood: ['başkentteki'],
    fallback: 'bad_reply',
  });
  expect(await balanceOf(clerk)).toBe(5);
});

it.each([
  [{ aiMode: 'off' }, 'mode_off'],
  [{ credits: 0 }, 'insufficient_credits'],
])('sends nothing with %j', async (options, fallback) => {
  const answer = await search(await clerkOf(options), 'başkentteki kadınlar');
  expect(answer).toMatchObject({ source: 'rules', total: 2, fallback });
  expect(standIn.requests).toHaveLength(0);
});

describe('personal values in the sentence', () => {
  const nationalId = validNationalId(77);
  const text = `Qarakoçan sülalesinden olup ${nationalId} ile 0532 987 65 43 kullananlar`;

  it('stay home in private mode, and are put back into the filter', async () => {
    standIn.respond(({ lastText }) =>
      reading([must('familyName', 'is', /\[NAME_\d+\]/.exec(lastText)![0])], ''),
    );
    const answer = await search(await clerkOf(), text);
    expect(answer).toMatchObject({ source: 'model', total: 1, filter: { all: [{ value: 'Qarakoçan' }] } });
    expect(answer.notUnderstood).toContain(nationalId);
    expect(standIn.received()).not.toMatch(new RegExp(`qarako|987|${nationalId}`, 'i'));
  });

  it('go to a model of the municipality, except the identity number', async () => {
    standIn.script(reading([WOMEN], ''));
    await search(await clerkOf({ aiMode: 'full' }), text);
    expect(standIn.requests[0]!.lastText).toContain('Qarakoçan');
    expect(standIn.received()).not.toContain(nationalId);
  });
});
