import { z } from 'zod';
import type { JsonSchema, Message, ModelRequest } from '../providers/provider.js';
import { type Content, sqlText } from '../redaction/content.js';
import type { Redactor } from '../redaction/redactor.js';
import type { AnyPrompt, DialoguePrompt, Prompt, ToolCall, ToolSpec } from './prompt.js';
import { declareTools } from './tool-schemas.js';

export interface ToolResult {
  /** The id of the call that it answers. */
  readonly id: string;
  readonly content: Content;
  readonly isError?: boolean;
}

/** An earlier message, before redaction. */
export type HistoryEntry =
  | { readonly role: 'user'; readonly content: Content }
  | { readonly role: 'assistant'; readonly content: Content; readonly toolCalls?: readonly ToolCall[] }
  | { readonly role: 'tool'; readonly results: readonly ToolResult[] };

/** A request before its model is chosen. */
export type DraftRequest = Omit<ModelRequest, 'model'>;

const PLACEHOLDER_NOTE = `Personal values may have been replaced by placeholders: a kind and a number in square brackets, \
where the kind is NAME (one word of a name), ID, NUMBER, PHONE, EMAIL, ADDRESS or VALUE. Wherever you need the value, \
copy its placeholder exactly, brackets included: it is put back for you. Letters that follow one are a Turkish suffix. \
Never guess at what a placeholder hides, and never make one up.`;

const jsonSchemas = new WeakMap<z.ZodType, JsonSchema>();

function jsonSchemaOf(schema: z.ZodType): JsonSchema {
  let converted = jsonSchemas.get(schema);
  if (!converted) {
    const { $schema, ...rest } = z.toJSONSchema(schema, { io: 'input', unrepresentable: 'any' });
    jsonSchemas.set(schema, (converted = rest));
  }
  return converted;
}

const systemOf = ({ system }: { system: string }): string => `${system.trim()}\n\n${PLACEHOLDER_NOTE}`;

const limitsOf = ({
  maxTokens,
  effort = 'low',
}: Pick<AnyPrompt, 'maxTokens' | 'effort'>): Pick<DraftRequest, 'maxTokens' | 'effort'> => ({
  maxTokens,
  effort,
});

export function isProse(prompt: { output: z.ZodType }): boolean {
  return prompt.output instanceof z.ZodString;
}

export function composeQuestion<Input>(
  prompt: Prompt<Input, unknown>,
  content: Content,
  redactor: Redactor,
): DraftRequest {
  return {
    system: [systemOf(prompt)],
    messages: [{ role: 'user', parts: [{ type: 'text', text: redactor.redactToText(content) }] }],
    ...limitsOf(prompt),
    outputSchema: isProse(prompt) ? undefined : jsonSchemaOf(prompt.output),
    tools: [],
    isStreamed: false,
  };
}

/** Applies `change` to those inputs of a call that hold SQL, and `otherwise` to the rest. */
export function mapInputs(
  { name, input }: ToolCall,
  tools: readonly ToolSpec[],
  change: (sql: string) => unknown,
  otherwise: (value: unknown) => unknown = (value) => value,
): Record<string, unknown> {
  const sqlInputs = tools.find((tool) => tool.name === name)?.sqlInputs ?? [];
  return Object.fromEntries(
    Object.entries(typeof input === 'object' && input !== null ? input : {}).map(([key, value]) => [
      key,
      sqlInputs.includes(key) && typeof value === 'string' ? change(value) : otherwise(value),
    ]),
  );
}

/** Everything in the entries that may be personal. */
export function contentOf(entries: readonly HistoryEntry[], tools: readonly ToolSpec[]): Content {
  return entries.map((entry) => {
    if (entry.role === 'tool') return entry.results.map(({ content }) => content);
    const calls = entry.role === 'assistant' ? (entry.toolCalls ?? []) : [];
    return [entry.content, calls.map((call) => mapInputs(call, tools, sqlText))];
  });
}

export function composeMessage(entry: HistoryEntry, tools: readonly ToolSpec[], redactor: Redactor): Message {
  if (entry.role === 'tool') {
    return {
      role: 'user',
      parts: entry.results.map(({ id, content, isError = false }) => ({
        type: 'toolResult',
        id,
        text: redactor.redactToText(content),
        isError,
      })),
    };
  }
  const text = redactor.redactToText(entry.content);
  const calls = entry.role === 'assistant' ? (entry.toolCalls ?? []) : [];
  return {
    role: entry.role,
    parts: [
      { type: 'text', text },
      ...calls.map((call) => ({
        type: 'toolCall' as const,
        id: call.id,
        name: call.name,
        input: redactor.redact(mapInputs(call, tools, sqlText)),
      })),
    ],
  };
}

export function composeDialogue<Input>(
  prompt: DialoguePrompt<Input>,
  situation: string,
  messages: readonly Message[],
  tools: readonly ToolSpec[],
): DraftRequest {
  return {
    system: [systemOf(prompt), situation].filter(Boolean),
    messages,
    ...limitsOf(prompt),
    tools: declareTools(prompt.id, tools),
    isStreamed: true,
  };
}
