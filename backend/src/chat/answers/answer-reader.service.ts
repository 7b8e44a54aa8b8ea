import { setTimeout } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import type { Context } from '../../platform/access/context.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import type { StoredEvent } from './answer.js';
import { AnswersRepository } from './answers.repository.js';
import { ChatEventsRepository } from './chat-events.repository.js';
import { EventWriterService } from './event-writer.service.js';

/** Polling is needed only when the answer is being written by another process. */
const POLL_MS = 150;

/** Follows an answer, whichever process writes it, and holds no connection while it waits. */
@Injectable()
export class AnswerReaderService {
  constructor(
    private readonly answers: AnswersRepository,
    private readonly database: DatabaseService,
    private readonly events: ChatEventsRepository,
    private readonly writer: EventWriterService,
  ) {}

  /** Yields the events after `lastId` in batches. The last event is `done`. */
  async *follow(
    ctx: Context,
    messageId: string,
    lastId: number,
    signal: AbortSignal,
  ): AsyncGenerator<StoredEvent[]> {
    const live = this.writer.find(ctx, messageId);
    for await (const batch of live?.read(lastId, signal) ?? []) {
      lastId = batch.at(-1)!.id;
      yield batch;
    }
    if (live?.wasClosedHere) return;
    for (;;) {
      const { isRunning, events } = await this.database.transaction(ctx, (tx) =>
        this.events.readAfter(tx, messageId, lastId),
      );
      lastId = events.at(-1)?.id ?? lastId;
      if (events.length > 0) yield events;
      if (!isRunning) return;
      await setTimeout(POLL_MS, undefined, { signal });
    }
  }

  async endsWithin(ctx: Context, messageId: string, timeoutMs: number): Promise<boolean> {
    for (const deadline = Date.now() + timeoutMs; Date.now() < deadline; await setTimeout(POLL_MS)) {
      if (!(await this.database.transaction(ctx, (tx) => this.answers.isRunning(tx, messageId)))) return true;
    }
    return false;
  }
}
