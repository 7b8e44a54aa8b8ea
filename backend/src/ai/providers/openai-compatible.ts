import { z } from 'zod';
import { wasCut } from './cut-request.js';
import { errorOfStatus, messageIn, ModelError, unreachable } from './model-error.js';
import {
  alternating,
  type JsonSchema,
  type Message,
  type ModelReply,
  type ModelRequest,
  parseToolInput,
  type Part,
  type PreparedCall,
  type Provider,
  type StreamListener,
} from './provider.js';
import { eventsOf } from './server-events.js';
import { inputTokensOf, NO_USAGE } from './usage.js';

/** Room for a model that thinks. It is modest, because vLLM refuses a limit that does not fit into its context. */
const THINKING_TOKENS = 2000;
/** llama.cpp turns a bound into as many repetitions of a grammar rule, and refuses 2,000 or more in all. */
const LARGEST_BOUND = 100;

const text = z.string().nullish();
const count = z.number().nullish();

const messageSchema = z.object({
  content: text,
  refusal: text,
  // Servers differ in what they call a model's thinking.
  reasoning_content: text,
  reasoning: text,
  tool_calls: z
    .array(
      z.object({ index: count, id: text, function: z.object({ name: text, arguments: text }).nullish() }),
    )
    .nullish(),
});

/** A whole completion, or one chunk of a stream. */
const chunkSchema = z.object({
  choices: z.array(
    z.object({ message: messageSchema.nullish(), delta: messageSchema.nullish(), finish_reason: text }),
  ),
  usage: z
    .object({
      prompt_tokens: count,
      completion_tokens: count,
      prompt_tokens_details: z.object({ cached_tokens: count }).nullish(),
    })
    .nullish(),
});

function messagesOf({ role, parts }: Message): object[] {
  const content = parts.flatMap((part) => (part.type === 'text' ? [part.text] : [])).join('\n\n');
  const results = parts
    .filter((part) => part.type === 'toolResult')
    .map(({ id, text, isError }) => ({
      role: 'tool',
      tool_call_id: id,
      content: isError ? `Error: ${text}` : text,
    }));
  const calls = parts
    .filter((part) => part.type === 'toolCall')
    .map(({ id, name, input }) => ({
      id,
      type: 'function',
      function: { name, arguments: JSON.stringify(input) },
    }));
  if (calls.length > 0) return [{ role, content, tool_calls: calls }];
  return content ? [...results, { role, content }] : results;
}

/** The reply is checked against the whole schema afterwards, so leaving a bound out lets nothing through. */
function withoutLargeBounds(schema: JsonSchema): unknown {
  return JSON.parse(JSON.stringify(schema), (key, value: unknown) =>
    /^max(?:Length|Items)$/.test(key) && Number(value) > LARGEST_BOUND ? undefined : value,
  );
}

function bodyOf(request: ModelRequest): object {
  const { model, maxTokens, system, messages, outputSchema, tools, withoutTools, isStreamed } = request;
  return {
    model,
    max_tokens: maxTokens + THINKING_TOKENS,
    messages: [
      { role: 'system', content: system.join('\n\n') },
      ...alternating(messages).flatMap(messagesOf),
    ],
    ...(outputSchema && {
      response_format: {
        type: 'json_schema',
        json_schema: { name: 'output', schema: withoutLargeBounds(outputSchema) },
      },
    }),
    ...(tools.length > 0 && {
      tools: tools.map(({ name, description, schema }) => ({
        type: 'function',
        function: { name, description, parameters: schema },
      })),
      ...(withoutTools && { tool_choice: 'none' }),
    }),
    ...(isStreamed && { stream: true, stream_options: { include_usage: true } }),
  };
}

async function* chunksOf(response: Response, listener: StreamListener): AsyncGenerator<unknown> {
  if (response.headers.get('content-type')?.includes('text/event-stream'))
    yield* eventsOf(response, () => listener.onActivity());
  else yield await response.json();
}

async function readReply(response: Response, listener: StreamListener): Promise<ModelReply> {
  const calls = new Map<number, { id: string; name: string; json: string }>();
  let [content, finish, isRefused, usage] = ['', '', false, NO_USAGE];
  for await (const raw of chunksOf(response, listener)) {
    const { data: chunk } = chunkSchema.safeParse(raw);
    if (!chunk) throw new ModelError('broken_stream', { providerText: messageIn(raw) });
    const [choice] = chunk.choices;
    const piece = choice?.delta ?? choice?.message;
    const thinking = piece?.reasoning_content ?? piece?.reasoning;
    if (thinking) listener.onThinking(thinking);
    if (piece?.content) listener.onText(piece.content);
    content += piece?.content ?? '';
    isRefused ||= Boolean(piece?.refusal);
    finish = choice?.finish_reason ?? finish;
    piece?.tool_calls?.forEach(({ index, id, function: called }, position) => {
      const key = index ?? position;
      const call = calls.get(key) ?? {
        id: id ?? `call_${crypto.randomUUID()}`,
        name: called?.name ?? '',
        json: '',
      };
      listener.onToolInput(called?.arguments ?? '');
      calls.set(key, { ...call, json: call.json + (called?.arguments ?? '') });
    });
    if (!chunk.usage) continue;
    const cacheRead = chunk.usage.prompt_tokens_details?.cached_tokens ?? 0;
    const input = (chunk.usage.prompt_tokens ?? 0) - cacheRead;
    usage = { input, cacheRead, cacheWrite: 0, output: chunk.usage.completion_tokens ?? 0 };
    listener.onUsage(usage);
  }
  if (!finish) throw new ModelError('broken_stream');
  const parts: Part[] = [{ type: 'text', text: content }];
  for (const { id, name, json } of calls.values())
    parts.push({ type: 'toolCall', id, name, input: parseToolInput(json) });
  const stop =
    isRefused || finish === 'content_filter' ? 'refusal' : finish === 'length' ? 'maxTokens' : 'end';
  return { parts, stop, usage };
}

function requireUncut({ system, messages, tools }: ModelRequest, { usage }: ModelReply): void {
  const texts = messages.flatMap(({ parts }) =>
    parts.map((part) => (part.type === 'text' || part.type === 'toolResult' ? part.text : '')),
  );
  const characters = [...system, ...texts, JSON.stringify(tools)].join('').length;
  const tokensRead = inputTokensOf(usage);
  if (wasCut(characters, tokensRead))
    throw new ModelError('context_exceeded', {
      providerText: `${tokensRead} tokens of ${characters} characters`,
    });
}

/** The Chat Completions protocol, which vLLM, Ollama and llama.cpp serve. */
export class OpenAiCompatibleProvider implements Provider {
  readonly name = 'openai-compatible';

  constructor(
    private readonly baseUrl: string,
    private readonly apiKey?: string,
  ) {}

  prepare(request: ModelRequest): PreparedCall {
    const body = bodyOf(request);
    const send: PreparedCall['send'] = async (signal, listener) => {
      const response = await fetch(`${this.baseUrl.replace(/\/+$/, '')}/chat/completions`, {
        method: 'POST',
        headers: {
          'content-type': 'application/json',
          ...(this.apiKey && { authorization: `Bearer ${this.apiKey}` }),
        },
        body: JSON.stringify(body),
        // A redirect could send data that is meant for the municipality's own server somewhere else.
        redirect: 'error',
        signal,
      }).catch((error: unknown) => Promise.reject(unreachable(error)));
      if (!response.ok)
        throw errorOfStatus(response.status, response.headers, await response.json().catch(() => undefined));
      const reply = await readReply(response, listener).catch((error: unknown) =>
        Promise.reject(error instanceof ModelError ? error : new ModelError('broken_stream')),
      );
      requireUncut(request, reply);
      return reply;
    };
    return { body, send };
  }
}
