// The assistant on a stand-in model: npm run bench -- assistant [--rows 1000000]
import assert from 'node:assert/strict';
import { parseArgs } from 'node:util';
import { gate, startChat, startKutuk, startStandIn } from '../test/support/index.js';
import { figure, latencies, loadedTenant, percentile, timed } from './support/index.js';

const SAMPLES = 200;
const WARM_UP = 30;
const MESSAGES_A_CHAT = 5;
const STREAMS = 200;
const WORDS = Array.from({ length: 100 }, (_, index) => `söz${index} `);
const CREDITS = 100_000;
const QUESTION = "Ayşe Yılmaz ile aynı ilçede, Çankaya'da, kaç kadın var?";
const QUERIES = {
  'women by district': "SELECT district, count(*) FROM citizens WHERE gender = 'female' GROUP BY 1",
  'age bands': 'SELECT extract(year FROM age(birth_date))::int / 10, count(*) FROM citizens GROUP BY 1',
};

const { values } = parseArgs({ options: { rows: { type: 'string', default: '1000000' } }, strict: false });
const count = Number(values.rows);
const model = await startStandIn();
const limits = {
  RATE_LIMIT_REQUESTS: '100000',
  RATE_LIMIT_CHAT_MESSAGES: '100000',
  RATE_LIMIT_ANSWERS: String(STREAMS),
};
const kutuk = await startKutuk({ env: { ...model.env, ...limits } });

try {
  const { id, admin } = await loadedTenant(kutuk, { count }, { credits: CREDITS });
  console.log(`${count} residents\n`);

  // Each question is followed by the same request straight to the stand-in, whose time is taken off.
  model.respond(() => ({ text: ['Bir', ' iki'], pause: 10 }));
  const straight = async ({ raw: body, headers: sent }: (typeof model.requests)[number]) => {
    const names = Object.keys(sent).filter((name) =>
      /^(content-type|x-api-key|authorization|anthropic-)/.test(name),
    );
    const headers = Object.fromEntries(names.map((name) => [name, String(sent[name])]));
    const reader = (
      await fetch(`${model.url}/v1/messages`, { method: 'POST', headers, body })
    ).body!.getReader();
    while (!Buffer.from((await reader.read()).value!).includes('text_delta'));
    return reader;
  };
  const added: number[] = [];
  let chat = await startChat(admin);
  for (let sample = -WARM_UP; sample < SAMPLES; sample++) {
    if (sample % MESSAGES_A_CHAT === 0) chat = await startChat(admin);
    const through = await timed(async () => (await chat.send(QUESTION)).read('token'));
    assert.equal((await through.result.read()).done.source, 'model');
    const direct = await timed(() => straight(model.requests.at(-1)!));
    while (!(await direct.result.read()).done);
    if (sample >= 0) added.push(through.ms - direct.ms);
  }
  figure('Added to the first token, median', percentile(added, 50), 'ms');
  figure('Added to the first token, p95', percentile(added, 95), 'ms', 50);

  // The stand-in holds every answer back until all are open. Each tenth reader then leaves and resumes.
  model.reset();
  const allOpen = gate();
  model.respond(() => {
    if (model.requests.length === STREAMS) allOpen.open();
    return { text: WORDS, pause: 20, until: allOpen.opened };
  });
  const before = (await admin.get('/credits')).balance;
  const chats = await Promise.all(Array.from({ length: STREAMS }, () => startChat(admin)));
  const streamed = await timed(() =>
    Promise.all(
      chats.map(async (one, index) => {
        const stream = await one.send('anlat');
        if (index % 10 > 0) return (await stream.read()).events;
        await (await stream.read('token')).leave();
        return [...stream.events, ...(await (await one.resume(stream.lastId)).read()).events];
      }),
    ),
  );
  const isWhole = (events: any[]) =>
    events.length === WORDS.length + 1 &&
    events.every((event, index) => event.id === index + 1 && event.text === WORDS[index]) &&
    events.at(-1).creditsUsed === 1;
  const [books] = await kutuk.sql(
    `SELECT (SELECT sum(amount) FROM credit_ledger WHERE tenant_id = $1)::int AS ledger,
       (SELECT count(*) FROM credit_reservations WHERE tenant_id = $1)::int AS reserved`,
    [id],
  );
  const after = (await admin.get('/credits')).balance;
  figure(`${STREAMS} answers of ${WORDS.length} tokens at once (2 s each alone)`, streamed.ms / 1000, 's');
  figure(
    'Answers with a lost, repeated or misplaced event',
    streamed.result.filter((events) => !isWhole(events)).length,
    '',
    0,
  );
  figure(
    'Credits unaccounted for',
    Math.abs(before - after - STREAMS) + Math.abs(books.ledger - after) + books.reserved,
    '',
    0,
  );

  // A tool's time is from the stand-in's call of it until its result is back there.
  const toolTime = async (name: string, input: object) => {
    model.reset();
    model.script({ tools: [{ name, input }] });
    const { results } = await (await startChat(admin)).ask('göster');
    assert.ok(results[0].rows, results[0].error);
    return model.requests[1].receivedAt - model.requests[0].receivedAt;
  };
  const toolTimes = [];
  for (let sample = 0; sample < 50; sample++) toolTimes.push(await toolTime('register_statistics', {}));
  figure('The statistics tool, from call to result, p95', percentile(toolTimes, 95), 'ms', 100);
  figure(
    'GET /statistics, p95',
    percentile(await latencies(Array(50), () => admin.get('/statistics')), 95),
    'ms',
    100,
  );
  for (const [name, sql] of Object.entries(QUERIES)) {
    figure(`SQL, ${name}: live`, await toolTime('query_citizens', { sql }), 'ms');
    figure(`SQL, ${name}: cached`, await toolTime('query_citizens', { sql }), 'ms');
  }
} finally {
  await kutuk.stop();
  await model.stop();
}
