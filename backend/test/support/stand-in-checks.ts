// What real servers refuse, so that the tests fail where an installation would.
import { createHash } from 'node:crypto';
import type { IncomingHttpHeaders } from 'node:http';

export interface Refusal {
  status: number;
  message: string;
}

export const STAND_IN_KEY = 'stand-in';
const CLAUDE_MODEL = /^claude-(?:haiku|sonnet|opus|fable)-[45](?:-\d)?$/;
const OWN_MODELS = ['own-model', 'larger-model'];
const THINKING_TOKENS = { low: 1000, medium: 3000, high: 12_000 };
/** llama.cpp's limit on the repetitions of a grammar rule. */
const MOST_REPETITIONS = 2000;

const invalid = (message: string): Refusal => ({ status: 400, message });

export const thinksByDefault = (body: any) => /^claude-[a-z]+-5/.test(body.model);

/** Whether the model would use up `max_tokens` on its thinking. */
export const thinksPastLimit = (body: any) =>
  thinksByDefault(body) && body.max_tokens <= THINKING_TOKENS[body.output_config?.effort ?? 'high'];

/** A thinking block is bound to everything that was sent before it. */
export const signatureOf = ({ system, tools, messages }: any, length = messages.length) =>
  createHash('sha256')
    .update(JSON.stringify([system, tools, messages.slice(0, length)]))
    .digest('base64');

function faultInMessage(body: any, index: number): string | undefined {
  const { content } = body.messages[index];
  const answered = (body.messages[index + 1]?.content ?? []).map((block) => block.tool_use_id);
  for (const block of content) {
    if (block.type === 'text' && !block.text.trim()) return 'text content blocks must be non-empty';
    if (block.type === 'tool_use' && !answered.includes(block.id))
      return 'a tool_use has no tool_result after it';
    if (block.type === 'thinking' && block.signature !== signatureOf(body, index))
      return 'The thinking block is bound to a different conversation';
  }
}

export function checkMessages(body: any, headers: IncomingHttpHeaders): Refusal | undefined {
  if (headers['x-api-key'] !== STAND_IN_KEY && headers.authorization !== `Bearer ${STAND_IN_KEY}`)
    return { status: 401, message: 'invalid x-api-key' };
  if (!CLAUDE_MODEL.test(body.model)) return { status: 404, message: `model: ${body.model}` };
  if (
    /haiku-4|sonnet-4-5/.test(body.model) &&
    (body.output_config?.effort || body.thinking?.type === 'adaptive')
  )
    return invalid('This model does not support the effort parameter.');
  const fault = body.messages.map((_, index) => faultInMessage(body, index)).find(Boolean);
  return fault && invalid(fault);
}

export function checkChatCompletions(body: any, headers: IncomingHttpHeaders): Refusal | undefined {
  if (headers.authorization !== `Bearer ${STAND_IN_KEY}`) return { status: 401, message: 'Unauthorized' };
  if (!OWN_MODELS.includes(body.model)) return { status: 404, message: `model '${body.model}' not found` };
  const bounds = JSON.stringify([body.tools, body.response_format]).matchAll(/"max(?:Length|Items)":(\d+)/g);
  if ([...bounds].some(([, bound]) => Number(bound) >= MOST_REPETITIONS))
    return invalid('failed to parse grammar');
}

/** A self-hosted server's parser passes on a parameter with no declared type as the text that the model wrote. */
export function asParsedBySchema(body: any, name: string, input: any) {
  const properties =
    body.tools?.find((tool) => tool.function.name === name)?.function.parameters.properties ?? {};
  const isUntyped = (key: string) => key in properties && !properties[key].type;
  return Object.fromEntries(
    Object.entries(input).map(([key, value]) => [key, isUntyped(key) ? JSON.stringify(value) : value]),
  );
}
