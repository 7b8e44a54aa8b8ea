import { setTimeout } from 'node:timers/promises';
import { inspect } from 'node:util';
import { eventually } from '../../../test/support/eventually.js';
import { type StandIn, startStandIn } from '../../../test/support/stand-in.js';
import { readSettings } from '../../platform/config/settings.js';
import { CircuitBreaker } from './circuit-breaker.js';
import { ModelClient, type SendOptions } from './model-client.js';
import { Prices } from './prices.js';
import type { ModelRequest } from './provider.js';

const REQUEST: ModelRequest = {
  model: 'claude-haiku-4-5',
  maxTokens: 100,
  effort: 'low',
  system: ['Always the same.'],
  messages: [{ role: 'user', parts: [{ type: 'text', text: 'Merhaba' }] }],
  tools: [],
  isStreamed: false,
};
const STREAMED = {
  isStreamed: true,
  tools: [{ name: 'count', description: 'Counts.', schema: { type: 'object' } }],
};
const USAGE = { input: 100, cacheRead: 20, cacheWrite: 0, output: 10 };

let model: StandIn;
beforeAll(async () => (model = await startStandIn()));
beforeEach(() => model.reset());
afterAll(() => model.stop());

describe.each(['env', 'openAiEnv'] as const)('a provider set up by %s', (protocol) => {
  const request = { ...REQUEST, ...(protocol === 'openAiEnv' && { model: 'own-model' }) };

  async function connect(settings = {}) {
    const client = await ModelClient.create(readSettings({ ...model[protocol], ...settings }));
    const send = (changes: Partial<ModelRequest> = {}, options?: SendOptions) =>
      client.send(client.provider!.prepare({ ...request, ...changes }), options);
    return { client, send };
  }

  it('posts exactly the body that it shows, with its key', async () => {
    const { client } = await connect();
    const call = client.provider!.prepare({ ...request, outputSchema: { type: 'object', properties: {} } });
    model.script({ json: { a: 1 } });
    expect(await client.send(call)).toEqual({
      parts: [{ type: 'text', text: '{"a":1}' }],
      stop: 'end',
      usage: USAGE,
    });
    const [{ raw, body, headers }] = model.requests;
    expect(raw).toBe(JSON.stringify(call.body));
    expect((body.output_config?.format ?? body.response_format).type).toBe('json_schema');
    expect(headers['x-api-key'] ?? headers.authorization).toContain('stand-in');
  });

  it('streams thinking, text and tool calls, and takes them back as history', async () => {
    const { send } = await connect();
    const tools = [1, 2].map((n) => ({ name: 'count', input: { n } }));
    model.script({ thinking: 'Hmm', text: ['Bak', 'ıyorum'], tools });
    const heard: string[] = [];
    const reply = await send(STREAMED, {
      onText: (text) => heard.push(text),
      onThinking: (text) => heard.push(`(${text})`),
    });
    expect(heard).toEqual(['(Hmm)', 'Bak', 'ıyorum']);
    expect(reply.usage).toEqual(USAGE);
    const calls = reply.parts.filter((part) => part.type === 'toolCall');
    expect(calls).toMatchObject(tools);

    const results = calls.map(({ id }) => ({
      type: 'toolResult' as const,
      id,
      text: 'kırk iki',
      isError: false,
    }));
    const turns = [
      { role: 'assistant', parts: reply.parts } as const,
      { role: 'user', parts: results } as const,
    ];
    await send({ ...STREAMED, messages: [...REQUEST.messages, ...turns], withoutTools: true });
    const { raw, body, lastText } = model.requests[1];
    expect(lastText).toContain('kırk iki');
    expect(raw.split(`"${calls[1].id}"`)).toHaveLength(3);
    expect(body.tool_choice.type ?? body.tool_choice).toBe('none');
  });

  it.each([
    ['max_tokens', 'maxTokens'],
    ['refusal', 'refusal'],
  ] as const)('reports a stop for %s', async (stopReason, stop) => {
    const { send } = await connect();
    model.respond(() => ({ text: 'Ya', stopReason }));
    expect([(await send()).stop, (await send(STREAMED)).stop]).toEqual([stop, stop]);
  });

  it('waits as long as retry-after says, and tries again', async () => {
    const { send } = await connect();
    model.script({ status: 429, retryAfter: 0.6 }, { status: 529, retryAfter: 0 }, { text: 'Oldu' });
    expect((await send()).parts).toEqual([{ type: 'text', text: 'Oldu' }]);
    // The backoff that would apply otherwise is under 400 ms. A slow machine only lengthens the gap.
    expect(model.requests[1].receivedAt - model.requests[0].receivedAt).toBeGreaterThan(550);
  });

  it.each([
    [{ status: 529, retryAfter: 0 }, 'overloaded', 3],
    [{ status: 429, retryAfter: 3600 }, 'rate_limited', 1],
    [{ status: 401 }, 'unauthorised', 1],
    [{ status: 400 }, 'rejected', 1],
  ])('gives up on %j', async (step, code, attempts) => {
    const { send } = await connect();
    model.respond(() => step);
    await expect(send()).rejects.toMatchObject({ code });
    expect(model.requests).toHaveLength(attempts);
  });

  it.each(['error', 'drop'] as const)(
    'repeats a stream that ends in an %s only before its first word',
    async (then) => {
      const { send } = await connect();
      model.script({ then }, { text: 'Yarım', then });
      const heard: string[] = [];
      await expect(send(STREAMED, { onText: (text) => heard.push(text) })).rejects.toMatchObject({
        code: expect.stringMatching(/broken_stream|overloaded|unreachable/),
      });
      expect([heard, model.requests.length]).toEqual([['Yarım'], 2]);
    },
  );

  it.each([{}, STREAMED])('gives up on a model that hangs', async (request) => {
    const { send } = await connect({ AI_TIMEOUT_MS: '150' });
    model.script({ text: 'Bir', then: 'hang' });
    await expect(send(request)).rejects.toMatchObject({ code: 'timeout' });
  });

  it('waits for a stream that carries only pings, up to the overall limit', async () => {
    model.script({ text: 'Geldim', pingsUntil: setTimeout(1500) });
    const { parts } = await (await connect({ AI_TIMEOUT_MS: '700' })).send(STREAMED);
    expect(parts).toEqual([{ type: 'text', text: 'Geldim' }]);

    model.script({ text: 'Hiç', pingsUntil: new Promise(() => undefined) });
    const { send } = await connect({ AI_TIMEOUT_MS: '200', AI_TOTAL_TIMEOUT_MS: '400' });
    await expect(send(STREAMED)).rejects.toMatchObject({ code: 'timeout' });
  });

  it('counts the tokens of a stream that breaks', async () => {
    model.script({ text: 'x'.repeat(350), then: 'drop' });
    const { usage } = await (await connect()).send(STREAMED).catch((error) => error);
    expect(usage.output).toBe(100);
    expect(usage.input).toBeGreaterThan(50);
  });

  it('keeps the cause of a refusal, but out of anything that prints the error', async () => {
    const error = await (await connect()).send({ model: 'no-such-model' }).catch((error) => error);
    expect([error.status, error.providerText]).toEqual([404, expect.stringContaining('no-such-model')]);
    expect(inspect(error) + JSON.stringify(error)).not.toContain('no-such-model');
  });

  it('closes the connection when it is stopped', async () => {
    const { send } = await connect();
    const stop = new AbortController();
    model.script({ text: 'Bir', then: 'hang' });
    await expect(send(STREAMED, { signal: stop.signal, onText: () => stop.abort() })).rejects.toMatchObject({
      code: 'aborted',
    });
    await eventually(() => model.requests[0].aborted);
  });

  it('opens the breaker for outages, not for requests that were wrong', async () => {
    const { client, send } = await connect();
    for (const status of [400, 401]) {
      expect(client.breaker.isOpen).toBe(false);
      model.respond(() => ({ status }));
      for (let call = 0; call < 5; call++) await send().catch(() => undefined);
    }
    expect(client.breaker.isOpen).toBe(true);
  });
});

async function sendWith(env: object, changes: Partial<ModelRequest>) {
  const client = await ModelClient.create(readSettings({ ...env }));
  return client.send(client.provider!.prepare({ ...REQUEST, ...changes }));
}

it.each([
  ['claude-haiku-5-5', 'medium'],
  ['claude-opus-5', 'medium'],
  ['claude-haiku-4-5', undefined],
  ['claude-sonnet-4-5', undefined],
])('gets a whole reply from %s, whose effort is %s', async (name, effort) => {
  for (const isStreamed of [false, true])
    expect((await sendWith(model.env, { model: name, effort: 'medium', isStreamed })).stop).toBe('end');
  expect(model.requests.map(({ body }) => body.output_config?.effort)).toEqual([effort, effort]);
});

it('notices that a server has cut the request to fit its context', async () => {
  const long = { model: 'own-model', system: ['Uzun bir metin. '.repeat(1300)] };
  model.script({ text: 'Tamam.', contextTokens: 4096 }, { text: 'Tamam.', contextTokens: 32_768 });
  await expect(sendWith(model.openAiEnv, long)).rejects.toMatchObject({ code: 'context_exceeded' });
  expect((await sendWith(model.openAiEnv, long)).stop).toBe('end');
});

it('sends a self-hosted server no bound that its grammar compiler refuses', async () => {
  const outputSchema = { type: 'object', properties: { a: { type: 'string', maxLength: 10_000 } } };
  expect((await sendWith(model.openAiEnv, { model: 'own-model', outputSchema })).stop).toBe('end');
});

it.each([
  ['claude-haiku-5-5', 1000, 0.1 + 0.01 + 0.5],
  ['claude-haiku-5-5', 1_000_000, 0.5 + 0.05 + 2.5],
  ['claude-opus-5-5', 1000, 4 + 0.2 + 20],
  ['claude-opus-5', 1000, 5 + 0.5 + 25],
  ['qwen3:32b', 1000, 0.2 + 0.02 + 0.6],
  ['claude-haiku-4-5', 1000, 2 + 1 + 3],
])('prices %s at %i tokens of each kind', (name, tokens, perMillion) => {
  const prices = new Prices(
    readSettings({ AI_PRICES: 'qwen3:32b=0.2/0.6,claude-haiku-4-5=2/3/1' }).AI_PRICES,
  );
  const usage = { input: tokens, cacheRead: tokens, cacheWrite: 0, output: tokens };
  expect(prices.costOf(name, usage)).toBeCloseTo((perMillion * tokens) / 1e6, 9);
  expect(prices.costOf('claude-opus-5-9', usage)).toBeNull();
});

it.each(['a', 'a=1', 'a=1/x', 'a=1/2,', 'a=-1/2'])('refuses the prices %s', (AI_PRICES) => {
  expect(() => readSettings({ AI_PRICES })).toThrow(/AI_PRICES/);
});

it('has no provider without a key or a server', async () => {
  expect(
    (await ModelClient.create(readSettings({ ANTHROPIC_BASE_URL: model.url }))).provider,
  ).toBeUndefined();
});

it('lets one probe through after a pause, and closes the breaker when that succeeds', () => {
  let now = 0;
  const breaker = new CircuitBreaker(() => now);
  const isOpenAt = (time: number) => ((now = time), breaker.isOpen);
  for (let call = 0; call < 5; call++) breaker.failed();
  expect([isOpenAt(4999), isOpenAt(5000)]).toEqual([true, false]);
  breaker.attempting();
  breaker.failed();
  expect([isOpenAt(14_999), isOpenAt(15_000)]).toEqual([true, false]);
  breaker.attempting();
  expect(breaker.isOpen).toBe(true);
  breaker.succeeded();
  expect(breaker.isOpen).toBe(false);
});
