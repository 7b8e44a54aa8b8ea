import Anthropic, { APIConnectionError, APIError } from '@anthropic-ai/sdk';
import { jsonSchemaOutputFormat } from '@anthropic-ai/sdk/helpers/json-schema';
import { errorOfStatus, messageIn, ModelError, unreachable } from './model-error.js';
import {
  alternating,
  type Effort,
  type JsonSchema,
  type ModelReply,
  type ModelRequest,
  parseToolInput,
  type Part,
  type PreparedCall,
  type Provider,
  type StreamListener,
} from './provider.js';
import { eventsOf } from './server-events.js';
import { NO_USAGE, type Usage } from './usage.js';

type StreamEvent = Anthropic.RawMessageStreamEvent | Anthropic.ErrorResponse;

const CACHED = { cache_control: { type: 'ephemeral' } } as const;

/** Thinking counts against `max_tokens`, so a model that thinks gets this much on top of the reply's limit. */
const THINKING_TOKENS: Record<Effort, number> = { low: 4000, medium: 8000 };
/** From this generation on, Claude thinks by default. Some earlier models refuse a request that names an effort. */
const FIRST_THINKING_GENERATION = 5;

/** A proxy may give a model any name. Such a model gets room to think, which does no harm, but no effort. */
function thinkingOf(model: string): 'always' | 'never' | 'unknown' {
  const generation = /claude-(?:[a-z]+-)?(\d+)/.exec(model)?.[1];
  if (!generation) return 'unknown';
  return Number(generation) >= FIRST_THINKING_GENERATION ? 'always' : 'never';
}

function blockOf(part: Part): Anthropic.ContentBlockParam {
  switch (part.type) {
    case 'text':
      return { type: 'text', text: part.text };
    case 'thinking':
      return { type: 'thinking', thinking: part.text, signature: part.signature };
    case 'sealedThinking':
      return { type: 'redacted_thinking', data: part.data };
    case 'toolCall':
      return { type: 'tool_use', id: part.id, name: part.name, input: part.input };
    case 'toolResult':
      return { type: 'tool_result', tool_use_id: part.id, content: part.text, is_error: part.isError };
  }
}

/** The SDK moves what structured output cannot enforce, such as lengths, into the descriptions. */
function formatOf(schema: JsonSchema): Anthropic.JSONOutputFormat {
  return { type: 'json_schema', schema: jsonSchemaOutputFormat(schema as { type: 'object' }).schema };
}

function bodyOf(request: ModelRequest): Anthropic.MessageCreateParamsNonStreaming {
  const { model, maxTokens, effort, system, messages, outputSchema, tools, withoutTools } = request;
  const thinks = thinkingOf(model);
  const outputConfig = {
    ...(thinks === 'always' && { effort }),
    ...(outputSchema && { format: formatOf(outputSchema) }),
  };
  return {
    model,
    max_tokens: maxTokens + (thinks === 'never' ? 0 : THINKING_TOKENS[effort]),
    // By default these models leave out the text of their thinking, which the drawer shows.
    ...(thinks === 'always' &&
      request.isStreamed && { thinking: { type: 'adaptive', display: 'summarized' } }),
    system: system.map((text, index) => ({ type: 'text', text, ...(index === 0 && CACHED) })),
    messages: alternating(messages).map(({ role, parts }) => ({ role, content: parts.map(blockOf) })),
    ...(Object.keys(outputConfig).length > 0 && { output_config: outputConfig }),
    ...(tools.length > 0 && {
      tools: tools.map(({ name, description, schema }) => ({
        name,
        description,
        input_schema: { ...schema, type: 'object' as const },
      })),
      ...(withoutTools && { tool_choice: { type: 'none' } }),
      // Caches the conversation up to its last message, which the next turn sends again.
      ...CACHED,
    }),
  };
}

function partOf(block: Anthropic.ContentBlock): Part {
  if (block.type === 'thinking')
    return { type: 'thinking', text: block.thinking, signature: block.signature ?? '' };
  if (block.type === 'redacted_thinking') return { type: 'sealedThinking', data: block.data };
  if (block.type === 'tool_use')
    return { type: 'toolCall', id: block.id, name: block.name, input: block.input };
  return { type: 'text', text: block.type === 'text' ? block.text : '' };
}

function stopOf(reason: Anthropic.StopReason | null): ModelReply['stop'] {
  if (reason === 'max_tokens' || reason === 'model_context_window_exceeded') return 'maxTokens';
  return reason === 'refusal' ? 'refusal' : 'end';
}

/** A stream's later figures replace its earlier ones. */
function usageOf(usage: Partial<Anthropic.MessageDeltaUsage> | undefined, earlier: Usage = NO_USAGE): Usage {
  return {
    input: usage?.input_tokens ?? earlier.input,
    cacheRead: usage?.cache_read_input_tokens ?? earlier.cacheRead,
    cacheWrite: usage?.cache_creation_input_tokens ?? earlier.cacheWrite,
    output: usage?.output_tokens ?? earlier.output,
  };
}

function errorInStream(event: Anthropic.ErrorResponse): ModelError {
  const code = event.error.type === 'overloaded_error' ? 'overloaded' : 'broken_stream';
  return new ModelError(code, { providerText: messageIn(event) });
}

/** Reads the events itself, because the SDK's stream drops the pings that show a slow model to be alive. */
async function readStream(response: Response, listener: StreamListener): Promise<ModelReply> {
  const events = eventsOf(response, () => listener.onActivity()) as AsyncIterable<StreamEvent>;
  const reply: ModelReply = { parts: [], stop: 'end', usage: NO_USAGE };
  const parts = new Map<number, Part>();
  const inputs = new Map<Part, string>();
  let isComplete = false;
  for await (const event of events) {
    if (event.type === 'error') throw errorInStream(event);
    if (event.type === 'message_start') listener.onUsage((reply.usage = usageOf(event.message.usage)));
    else if (event.type === 'message_stop') isComplete = true;
    else if (event.type === 'message_delta') {
      reply.stop = stopOf(event.delta.stop_reason);
      listener.onUsage((reply.usage = usageOf(event.usage, reply.usage)));
    } else if (event.type === 'content_block_start') {
      const part = partOf(event.content_block);
      parts.set(event.index, part);
      if (part.type === 'text' && part.text) listener.onText(part.text);
    } else if (event.type === 'content_block_delta') {
      const [part, { delta }] = [parts.get(event.index), event];
      if (part?.type === 'text' && delta.type === 'text_delta') {
        part.text += delta.text;
        listener.onText(delta.text);
      } else if (part?.type === 'thinking' && delta.type === 'thinking_delta') {
        part.text += delta.thinking;
        listener.onThinking(delta.thinking);
      } else if (part?.type === 'thinking' && delta.type === 'signature_delta')
        part.signature += delta.signature;
      else if (part && delta.type === 'input_json_delta') {
        inputs.set(part, (inputs.get(part) ?? '') + delta.partial_json);
        listener.onToolInput(delta.partial_json);
      }
    }
  }
  if (!isComplete) throw new ModelError('broken_stream');
  for (const [part, json] of inputs) if (part.type === 'toolCall' && json) part.input = parseToolInput(json);
  return { ...reply, parts: [...parts.values()] };
}

function asModelError(error: unknown): ModelError {
  if (error instanceof ModelError) return error;
  if (error instanceof APIConnectionError) return unreachable(error);
  if (!(error instanceof APIError)) return new ModelError('broken_stream');
  const { status, headers, error: body } = error as APIError;
  return status === undefined ? new ModelError('broken_stream') : errorOfStatus(status, headers, body);
}

export class AnthropicProvider implements Provider {
  readonly name = 'anthropic';
  private readonly client: Anthropic;

  constructor(apiKey: string, baseURL = 'https://api.anthropic.com') {
    // The SDK's own logs and traces could hold a request's text.
    this.client = new Anthropic({ apiKey, baseURL, maxRetries: 0, logLevel: 'off', openTelemetry: false });
  }

  prepare(request: ModelRequest): PreparedCall {
    const body = request.isStreamed ? { ...bodyOf(request), stream: true as const } : bodyOf(request);
    const send: PreparedCall['send'] = async (signal, listener) => {
      try {
        if (body.stream)
          return await readStream(await this.client.messages.create(body, { signal }).asResponse(), listener);
        const { content, stop_reason, usage } = await this.client.messages.create(body, { signal });
        return { parts: content.map(partOf), stop: stopOf(stop_reason), usage: usageOf(usage) };
      } catch (error) {
        throw asModelError(error);
      }
    };
    return { body, send };
  }
}
