import type { Localized } from '@kutuk/locale/language';
import type { z } from 'zod';
import type { Effort } from '../providers/provider.js';
import type { Content } from '../redaction/content.js';

interface PromptBase<Input> {
  /** Labels metrics, the ledger and the call log, and names the prompt in `AI_PROMPT_MODELS`. */
  readonly id: string;
  readonly version: number;
  /** Each version's fingerprint. A test fails when the prompt no longer matches that of its version. */
  readonly lock: Readonly<Record<number, string>>;
  /** The feature's name on the pages of credits and model calls. */
  readonly label: Localized;
  /** The price in credits. Even a free prompt is sent only while the tenant has credits. */
  readonly credits: number;
  /** The limit for the reply. Room for the model's thinking is added to it. */
  readonly maxTokens: number;
  /** How much the model should think. It is `low` by default. */
  readonly effort?: Effort;
  /** The same for every call, so that the provider can cache it. */
  readonly system: string;
  render(input: Input): Content;
}

export interface GoldenCase<Input, Output> {
  readonly name: string;
  readonly input: Input;
  accepts(output: Output): boolean;
}

/** One question and one answer. `render` makes the user's message. */
export interface Prompt<Input, Output> extends PromptBase<Input> {
  /** An object that is not recursive, or a string for prose. */
  readonly output: z.ZodType<Output>;
  /** Checks what the schema cannot express. An output that fails is discarded, and its credits are refunded. */
  check?(output: Output, input: Input): boolean;
  readonly golden: readonly GoldenCase<Input, Output>[];
}

export interface ToolSpec {
  readonly name: string;
  readonly description: string;
  readonly input: z.ZodType;
  /** The inputs that hold SQL. A value put back into one has its quotes doubled. */
  readonly sqlInputs?: readonly string[];
}

export interface ToolCall {
  readonly id: string;
  readonly name: string;
  /** The input as the model wrote it. The tool must validate it. */
  readonly input: unknown;
}

export interface Turn {
  readonly text: string;
  readonly toolCalls: readonly ToolCall[];
  /** The model ran out of tokens. */
  readonly isCut: boolean;
}

/** A conversation with tools. `render` makes a second system text, for what changes between calls. */
export interface DialoguePrompt<Input> extends PromptBase<Input> {
  readonly tools: readonly ToolSpec[];
  /** Each is judged by the model's first turn. */
  readonly golden: readonly (GoldenCase<Input, Turn> & { readonly question: string })[];
}

export type AnyPrompt = Prompt<unknown, unknown> | DialoguePrompt<unknown>;

const declared = new Map<string, AnyPrompt>();

function declare(prompt: AnyPrompt): void {
  if (declared.has(prompt.id)) throw new Error(`Two prompts have the id ${prompt.id}`);
  declared.set(prompt.id, prompt);
}

/** A feature declares each prompt in a file `<name>.prompt.ts` beside its code. */
export function definePrompt<Input, Output>(prompt: Prompt<Input, Output>): Prompt<Input, Output> {
  declare(prompt);
  return prompt;
}

export function defineDialoguePrompt<Input>(prompt: DialoguePrompt<Input>): DialoguePrompt<Input> {
  declare(prompt);
  return prompt;
}

export function declaredPrompts(): ReadonlyMap<string, AnyPrompt> {
  return declared;
}
