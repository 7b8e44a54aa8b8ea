import type { Usage } from './usage.js';

export type JsonSchema = Record<string, unknown>;

/** How much a model that thinks should do so. */
export type Effort = 'low' | 'medium';

export type Part =
  | { type: 'text'; text: string }
  | { type: 'thinking'; text: string; signature: string }
  | { type: 'sealedThinking'; data: string }
  | { type: 'toolCall'; id: string; name: string; input: unknown }
  | { type: 'toolResult'; id: string; text: string; isError: boolean };

export interface Message {
  readonly role: 'user' | 'assistant';
  readonly parts: readonly Part[];
}

/** A request that is independent of the provider. Everything in it has been redacted. */
export interface ModelRequest {
  readonly model: string;
  /** The limit for the reply itself. Each provider adds room for thinking. */
  readonly maxTokens: number;
  readonly effort: Effort;
  /** The first text never changes, and is cached. */
  readonly system: readonly string[];
  readonly messages: readonly Message[];
  readonly outputSchema?: JsonSchema;
  readonly tools: readonly { name: string; description: string; schema: JsonSchema }[];
  /** The tools stay declared, because the history names them, but the model must answer in words. */
  readonly withoutTools?: boolean;
  readonly isStreamed: boolean;
}

export interface ModelReply {
  parts: Part[];
  stop: 'end' | 'maxTokens' | 'refusal';
  usage: Usage;
}

export interface StreamListener {
  /** Called whenever anything arrives, so that the timeout can be restarted. */
  onActivity(): void;
  onUsage(usage: Usage): void;
  /** A piece of a tool call's input. */
  onToolInput(json: string): void;
  onText(text: string): void;
  onThinking(text: string): void;
}

/** A request in one provider's format, ready to be sent. */
export interface PreparedCall {
  /** Exactly what `send` posts. */
  readonly body: object;
  /** Throws a `ModelError` on failure. Retries and the timeout are left to `ModelClient`. */
  send(signal: AbortSignal, listener: StreamListener): Promise<ModelReply>;
}

export interface Provider {
  readonly name: 'anthropic' | 'openai-compatible';
  prepare(request: ModelRequest): PreparedCall;
}

/** Input that is not valid JSON becomes an empty object, which the tool then validates as usual. */
export function parseToolInput(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return {};
  }
}

/** Drops empty texts and joins consecutive messages of one role, because providers may refuse both. */
export function alternating(messages: readonly Message[]): Message[] {
  const merged: { role: Message['role']; parts: Part[] }[] = [];
  for (const { role, parts } of messages) {
    const filled = parts.filter((part) => part.type !== 'text' || part.text.trim() !== '');
    const last = merged.at(-1);
    if (last?.role === role) last.parts.push(...filled);
    else if (filled.length > 0) merged.push({ role, parts: filled });
  }
  return merged;
}
