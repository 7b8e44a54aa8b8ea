import { ModelError } from '../providers/model-error.js';
import type { JsonSchema, ModelReply } from '../providers/provider.js';
import type { Placeholders } from '../redaction/placeholders.js';
import { isProse, mapInputs } from './compose.js';
import type { DialoguePrompt, Prompt, Turn } from './prompt.js';
import { declareTools, withNestedJsonParsed } from './tool-schemas.js';

function textOf({ parts, stop }: ModelReply): string {
  if (stop === 'refusal') throw new ModelError('refused');
  return parts.map((part) => (part.type === 'text' ? part.text : '')).join('');
}

function parseJson(text: string): unknown {
  try {
    // A self-hosted model may fence its JSON although it was given a schema.
    return JSON.parse(text.replace(/^```(?:json)?|```$/g, ''));
  } catch {
    throw new ModelError('invalid_output');
  }
}

/** The validated output, with the hidden values put back. Throws a `ModelError` if there is none. */
export function readOutput<Input, Output>(
  prompt: Prompt<Input, Output>,
  input: Input,
  reply: ModelReply,
  placeholders: Placeholders,
): Output {
  // PostgreSQL cannot store NUL.
  const text = textOf(reply).replaceAll('\0', '').trim();
  if (reply.stop === 'maxTokens') throw new ModelError('truncated');
  const parsed = prompt.output.safeParse(placeholders.restoreAll(isProse(prompt) ? text : parseJson(text)));
  if (!parsed.success) throw new ModelError('invalid_output');
  if (prompt.check?.(parsed.data, input) === false) throw new ModelError('failed_check');
  return parsed.data;
}

export function readTurn(
  reply: ModelReply,
  { id, tools }: Pick<DialoguePrompt<unknown>, 'id' | 'tools'>,
  placeholders: Placeholders,
): Turn {
  const text = placeholders.restore(textOf(reply));
  const isCut = reply.stop === 'maxTokens';
  if (isCut && !text) throw new ModelError('truncated');
  // A call in a reply that was cut may be half written.
  const calls = isCut ? [] : reply.parts.filter((part) => part.type === 'toolCall');
  const schemaOf = (name: string): JsonSchema | undefined =>
    declareTools(id, tools).find((tool) => tool.name === name)?.schema;
  const toolCalls = calls.map((call) => ({
    id: call.id,
    name: call.name,
    input: mapInputs(
      { ...call, input: withNestedJsonParsed(call.input, schemaOf(call.name)) },
      tools,
      (sql) => placeholders.restore(sql, (value) => value.replaceAll("'", "''")),
      (value) => placeholders.restoreAll(value),
    ),
  }));
  return { text, toolCalls, isCut };
}
