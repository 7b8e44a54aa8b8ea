import type { Transaction } from '../platform/database/transaction.js';
import type { Fallback } from './fallback.js';
import type { MeteredModelCall } from './metered-model-call.js';
import {
  composeDialogue,
  composeMessage,
  contentOf,
  type HistoryEntry,
  type ToolResult,
} from './prompts/compose.js';
import type { DialoguePrompt, ToolSpec, Turn } from './prompts/prompt.js';
import { readTurn } from './prompts/read-reply.js';
import { ModelError } from './providers/model-error.js';
import type { Message } from './providers/provider.js';
import type { Placeholders, SavedPlaceholders } from './redaction/placeholders.js';

export type { HistoryEntry, ToolResult };

export interface DialogueOptions<Input> {
  readonly input: Input;
  /** The conversation so far. Its last entry is the question. */
  readonly history: readonly HistoryEntry[];
  /** The names of the prompt's tools that this user may use. All of them by default. */
  readonly tools?: readonly string[];
  /** What `Dialogue.placeholders` gave after the conversation's last answer. */
  readonly placeholders?: SavedPlaceholders;
  readonly signal?: AbortSignal;
  /** Runs in the transaction that logs each call after the first. If it throws, nothing is logged or sent. */
  readonly beforeLaterTurn?: (tx: Transaction) => Promise<void>;
}

export interface TurnOptions {
  readonly onText: (text: string) => void;
  readonly onThinking?: (text: string) => void;
  /** Makes the model answer in words, for the last turn of a bounded loop. */
  readonly withoutTools?: boolean;
}

/** One answer in a conversation, whose streamed turns share one reservation. End it with `settle` or `refund`. */
export class Dialogue<Input = unknown> {
  private readonly tools: readonly ToolSpec[];
  /** What the model has seen and said, with its placeholders. */
  private readonly messages: Message[] = [];
  /** The second system text. It is redacted only once, because a model refuses a turn whose earlier content has changed. */
  private situation?: string;
  private redactedQuestion?: string;
  private unsent: HistoryEntry[];
  private isFirstTurn = true;

  constructor(
    private readonly metered: MeteredModelCall,
    private readonly hidden: Placeholders,
    private readonly prompt: DialoguePrompt<Input>,
    private readonly options: DialogueOptions<Input>,
  ) {
    this.tools = prompt.tools.filter(({ name }) => options.tools?.includes(name) ?? true);
    this.unsent = [...options.history];
  }

  /** The hidden personal values. Store them with the conversation, so that each gets the same placeholder next time. */
  get placeholders(): SavedPlaceholders {
    return this.hidden.save();
  }

  /** Every value that has been hidden from the model so far. It includes identity numbers, so never store it. */
  get hiddenValues(): string[] {
    return Array.from(this.hidden.entries(), ({ value }) => value);
  }

  /** The question as the model got it, or nothing if it was never sent. */
  get sentQuestion(): string | undefined {
    return this.metered.hasSent ? this.redactedQuestion : undefined;
  }

  /** The model's next turn. The first one reserves the prompt's price. */
  async next({ onText, onThinking, withoutTools }: TurnOptions): Promise<({ ok: true } & Turn) | Fallback> {
    const { prompt, hidden, messages } = this;
    const situation = this.situation === undefined ? prompt.render(this.options.input) : undefined;
    const [text, thinking] = [hidden.restoring(onText), hidden.restoring(onThinking ?? (() => undefined))];
    const result = await this.metered.call({
      content: [situation, contentOf(this.unsent, prompt.tools)],
      compose: (redactor) => {
        messages.push(...this.unsent.map((entry) => composeMessage(entry, prompt.tools, redactor)));
        this.unsent = [];
        this.redactedQuestion ??= messages.at(-1)?.parts.find((part) => part.type === 'text')?.text;
        this.situation ??= redactor.redactToText(situation);
        return { ...composeDialogue(prompt, this.situation, messages, this.tools), withoutTools };
      },
      read: (reply) => {
        const turn = readTurn(reply, prompt, hidden);
        if (this.isFirstTurn && !turn.text.trim() && turn.toolCalls.length === 0)
          throw new ModelError('invalid_output');
        this.isFirstTurn = false;
        messages.push({ role: 'assistant', parts: reply.parts });
        return turn;
      },
      beforeSend: this.isFirstTurn ? undefined : this.options.beforeLaterTurn,
      signal: this.options.signal,
      onText: (piece) => {
        thinking.flush();
        text.push(piece);
      },
      onThinking: (piece) => thinking.push(piece),
    });
    if (!result.ok) return result;
    thinking.flush();
    text.flush();
    return { ok: true, ...result.output };
  }

  /** Gives the results of the last turn's calls to the next turn. */
  answerTools(results: readonly ToolResult[]): void {
    this.unsent.push({ role: 'tool', results });
  }

  /** Returns the credits used: fewer than asked if the balance has run out, and none if nothing was sent. */
  settle(credits: number = this.prompt.credits): Promise<number> {
    return this.metered.settle(credits);
  }

  async refund(): Promise<void> {
    await this.metered.settle(0);
  }
}
