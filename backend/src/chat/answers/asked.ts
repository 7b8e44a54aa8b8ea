import type { Context } from '../../platform/access/context.js';
import type { AiMode } from '../../platform/tenancy/tenant.entity.js';
import type { Question } from '../../questions/index.js';
import type { Source } from '../queries/query.schemas.js';
import type { ChatEvent, Ending, Notice } from './answer.schemas.js';

/** Stands in for a conversation's older messages. */
export interface Summary {
  readonly text: string;
  /** The position of the last message that it covers. */
  readonly upTo: number;
  readonly aiMode: AiMode;
}

/** A question that has been saved, and now awaits its answer. */
export interface Asked {
  readonly ctx: Context;
  readonly chatId: string;
  readonly messageId: string;
  readonly position: number;
  /** As typed: unlike the stored text, it may hold an identity number. */
  readonly text: string;
  readonly openCitizenId?: string;
  readonly aiMode: AiMode;
  readonly summary: Summary | null;
  readonly placeholders: Record<string, string> | null;
}

/** Where an answer goes. Once the signal aborts, events are dropped. */
export interface Output {
  readonly signal: AbortSignal;
  emit(event: ChatEvent): void;
}

export interface Outcome {
  readonly status: Ending;
  readonly source: Source;
  readonly creditsUsed: number;
  readonly notice?: Notice;
  /** How the rules read the question, for a follow-up such as "peki erkekler?". */
  readonly reading?: Question;
  readonly placeholders?: Record<string, string>;
}
