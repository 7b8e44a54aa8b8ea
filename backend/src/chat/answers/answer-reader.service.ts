import { setTimeout } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import type { Context } from '../../platform/access/context.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import type { StoredEvent } from './answer.schemas.js';
import { EventWriterService } from './event-writer.service.js';

/** Only a stream that was resumed on another process than its answer's has to poll. */
const POLL_MS = 150;

/** Follows an answer, whichever process writes it, and holds no connection while it waits. */
@Injectable()
export class AnswerReaderService {
  constructor(
    private readonly database: DatabaseService,
    private readonly writer: EventWriterService,
  ) {}

  /** Batches of the events after `lastId`, up to and with `done`. */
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
      const { isRunning, events } = await this.readStored(ctx, messageId, lastId);
      lastId = events.at(-1)?.id ?? lastId;
      if (events.length > 0) yield events;
      if (!isRunning) return;
      await setTimeout(POLL_MS, undefined, { signal });
    }
  }

  async endsWithin(ctx: Context, messageId: string, patienceMs: number): Promise<boolean> {
    const sql = `SELECT FROM chat_messages WHERE id = $1 AND status = 'running'`;
    for (const deadline = Date.now() + patienceMs; Date.now() < deadline; await setTimeout(POLL_MS)) {
      if ((await this.database.query(ctx, sql, [messageId])).length === 0) return true;
    }
    return false;
  }

  /** One statement, so that an answer seen to have ended is seen with its last events. */
  private async readStored(
    ctx: Context,
    messageId: string,
    lastId: number,
  ): Promise<{ isRunning: boolean; events: StoredEvent[] }> {
    const rows = await this.database.query<{ status: string; id: number | null; data: string }>(
      ctx,
      `SELECT m.status, e.id, e.data FROM chat_messages m
       LEFT JOIN chat_events e ON e.message_id = m.id AND e.id > $2 WHERE m.id = $1 ORDER BY e.id`,
      [messageId, lastId],
    );
    return {
      isRunning: rows[0]?.status === 'running',
      events: rows.flatMap(({ id, data }) => (id === null ? [] : { id, data })),
    };
  }
}
