import { EventSourceParserStream } from 'eventsource-parser/stream';
import { z } from 'zod';
import {
  alternating,
  errorOfStatus,
  type Message,
  ModelError,
  type ModelReply,
  type ModelRequest,
  NO_USAGE,
  parseToolInput,
  type Part,
  type PreparedCall,
  type Provider,
  type StreamListener,
} from './provider.js';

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

/** A whole completion, or one chunk of a stream. An error in mid-stream has no choices, and so fails here. */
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

function bodyOf(request: ModelRequest): object {
  const { model, maxTokens, system, messages, outputSchema, tools, withoutTools, isStreamed } = request;
  return {
    model,
    max_tokens: maxTokens,
    messages: [
      { role: 'system', content: system.join('\n\n') },
      ...alternating(messages).flatMap(messagesOf),
    ],
    ...(outputSchema && {
      response_format: { type: 'json_schema', json_schema: { name: 'output', schema: outputSchema } },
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

async function* chunksOf(response: Response): AsyncGenerator<unknown, void, void> {
  if (!response.headers.get('content-type')?.includes('text/event-stream'))
    return yield await response.json();
  const events = response
    .body!.pipeThrough(new TextDecoderStream())
    .pipeThrough(new EventSourceParserStream());
  for await (const { data } of events) if (data !== '[DONE]') yield JSON.parse(data);
}

async function readReply(response: Response, listener: StreamListener): Promise<ModelReply> {
  const calls = new Map<number, { id: string; name: string; json: string }>();
  let [content, finish, isRefused, usage] = ['', '', false, NO_USAGE];
  for await (const raw of chunksOf(response)) {
    listener.onActivity();
    const chunk = chunkSchema.parse(raw);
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
      calls.set(key, { ...call, json: call.json + (called?.arguments ?? '') });
    });
    if (!chunk.usage) continue;
    const cacheRead = chunk.usage.prompt_tokens_details?.cached_tokens ?? 0;
    const input = (chunk.usage.prompt_tokens ?? 0) - cacheRead;
    usage = { input, cacheRead, cacheWrite: 0, output: chunk.usage.completion_tokens ?? 0 };
  }
  if (!finish) throw new ModelError('broken_stream');
  const parts: Part[] = [{ type: 'text', text: content }];
  for (const { id, name, json } of calls.values())
    parts.push({ type: 'toolCall', id, name, input: parseToolInput(json) });
  const stop =
    isRefused || finish === 'content_filter' ? 'refusal' : finish === 'length' ? 'maxTokens' : 'end';
  return { parts, stop, usage };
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
      }).catch(() => Promise.reject(new ModelError('unreachable')));
      if (response.ok)
        return readReply(response, listener).catch(() => Promise.reject(new ModelError('broken_stream')));
      await response.body?.cancel();
      throw errorOfStatus(response.status, response.headers);
    };
    return { body, send };
  }
}
