import type { Context } from '../../platform/access/context.js';
import type { AiMode } from '../../platform/tenancy/tenant.entity.js';
import type { Question } from '../../questions/index.js';
import type { Source } from '../queries/plan.js';
import type { ChatEvent, Ending, Notice } from './dto/chat-event.dto.js';

/** Replaces a conversation's older messages in what is sent to the model. */
export interface Summary {
  readonly text: string;
  /** The position of the last message that it covers. */
  readonly upTo: number;
  readonly aiMode: AiMode;
}

/** A question that has been saved, and now awaits its answer. */
export interface SavedQuestion {
  readonly ctx: Context;
  readonly chatId: string;
  readonly messageId: string;
  readonly position: number;
  /** The question as it was typed. Unlike the stored text, it may hold an identity number. */
  readonly text: string;
  readonly openCitizenId?: string;
  readonly aiMode: AiMode;
  readonly summary: Summary | null;
  readonly placeholders: Record<string, string> | null;
}

/** An event as it is stored and sent. Ids rise by one throughout a conversation. */
export interface StoredEvent {
  readonly id: number;
  readonly data: string;
}

/** Receives an answer's events. Once the signal aborts, further events are dropped. */
export interface AnswerOutput {
  readonly signal: AbortSignal;
  emit(event: ChatEvent): void;
}

export interface AnswerOutcome {
  readonly status: Ending;
  readonly source: Source;
  readonly creditsUsed: number;
  readonly notice?: Notice;
  /** How the rules understood the question. A follow-up such as "peki erkekler?" (and the men?) builds on it. */
  readonly reading?: Question;
  readonly placeholders?: Record<string, string>;
  /** The question as the model got it. */
  readonly sentText?: string;
}

export const INTERRUPTION: AnswerOutcome = { status: 'interrupted', source: 'model', creditsUsed: 0 };
