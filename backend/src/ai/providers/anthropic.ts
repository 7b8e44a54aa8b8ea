import Anthropic, { APIConnectionError, APIError } from '@anthropic-ai/sdk';
import { jsonSchemaOutputFormat } from '@anthropic-ai/sdk/helpers/json-schema';
import {
  alternating,
  errorOfStatus,
  type JsonSchema,
  ModelError,
  type ModelReply,
  type ModelRequest,
  NO_USAGE,
  parseToolInput,
  type Part,
  type PreparedCall,
  type Provider,
  type StreamListener,
  type Usage,
} from './provider.js';

const CACHED = { cache_control: { type: 'ephemeral' } } as const;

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
  const { model, maxTokens, system, messages, outputSchema, tools, withoutTools } = request;
  return {
    model,
    max_tokens: maxTokens,
    system: system.map((text, index) => ({ type: 'text', text, ...(index === 0 && CACHED) })),
    messages: alternating(messages).map(({ role, parts }) => ({ role, content: parts.map(blockOf) })),
    ...(outputSchema && { output_config: { format: formatOf(outputSchema) } }),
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

async function readStream(
  events: AsyncIterable<Anthropic.RawMessageStreamEvent>,
  listener: StreamListener,
): Promise<ModelReply> {
  const reply: ModelReply = { parts: [], stop: 'end', usage: NO_USAGE };
  const parts = new Map<number, Part>();
  const inputs = new Map<Part, string>();
  let isComplete = false;
  for await (const event of events) {
    listener.onActivity();
    if (event.type === 'message_start') reply.usage = usageOf(event.message.usage);
    else if (event.type === 'message_stop') isComplete = true;
    else if (event.type === 'message_delta') {
      reply.stop = stopOf(event.delta.stop_reason);
      reply.usage = usageOf(event.usage, reply.usage);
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
      else if (part && delta.type === 'input_json_delta')
        inputs.set(part, (inputs.get(part) ?? '') + delta.partial_json);
    }
  }
  if (!isComplete) throw new ModelError('broken_stream');
  for (const [part, json] of inputs) if (part.type === 'toolCall' && json) part.input = parseToolInput(json);
  return { ...reply, parts: [...parts.values()] };
}

function asModelError(error: unknown): ModelError {
  if (error instanceof ModelError) return error;
  if (error instanceof APIConnectionError) return new ModelError('unreachable');
  if (!(error instanceof APIError)) return new ModelError('broken_stream');
  const { status, headers, type } = error as APIError;
  if (status !== undefined) return errorOfStatus(status, headers);
  return new ModelError(type === 'overloaded_error' ? 'overloaded' : 'broken_stream');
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
          return await readStream(await this.client.messages.create(body, { signal }), listener);
        const { content, stop_reason, usage } = await this.client.messages.create(body, { signal });
        return { parts: content.map(partOf), stop: stopOf(stop_reason), usage: usageOf(usage) };
      } catch (error) {
        throw asModelError(error);
      }
    };
    return { body, send };
  }
}
