import { Injectable } from '@nestjs/common';
import type { Transaction } from '../../platform/database/transaction.js';
import type { StoredEvent } from './answer.js';
import type { ChatEvent } from './dto/chat-event.dto.js';

@Injectable()
export class ChatEventsRepository {
  /**
   * Stores events and records a heartbeat for their answers, in one statement that is safe to repeat.
   * Returns those of the answers that are still running, each with whether a stop was requested and its asker's limit.
   */
  append(
    tx: Transaction,
    messageIds: readonly string[],
    events: readonly (StoredEvent & { messageId: string })[],
  ): Promise<{ id: string; stop: boolean; limitId: string | null }[]> {
    return tx.query(
      `WITH running AS (
         UPDATE chat_messages SET alive_at = now() WHERE id = ANY($1) AND status = 'running'
         RETURNING id, stop_requested AS stop, (SELECT limit_id FROM actors WHERE actors.id = owner_id) AS "limitId"
       ), stored AS (
         INSERT INTO chat_events (message_id, id, data)
         SELECT * FROM unnest($2::uuid[], $3::integer[], $4::text[]) AS event (message_id, id, data)
         WHERE message_id IN (SELECT id FROM running) ON CONFLICT DO NOTHING
       )
       SELECT * FROM running`,
      [
        messageIds,
        events.map(({ messageId }) => messageId),
        events.map(({ id }) => id),
        events.map(({ data }) => data),
      ],
    );
  }

  async allOf(tx: Transaction, messageId: string): Promise<ChatEvent[]> {
    const sql = 'SELECT data FROM chat_events WHERE message_id = $1 ORDER BY id';
    return (await tx.query<{ data: string }>(sql, [messageId])).map(
      ({ data }) => JSON.parse(data) as ChatEvent,
    );
  }

  /** Reads the status and the events in one statement, so that an ended answer always comes with its last events. */
  async readAfter(
    tx: Transaction,
    messageId: string,
    lastId: number,
  ): Promise<{ isRunning: boolean; events: StoredEvent[] }> {
    const rows = await tx.query<{ status: string; id: number | null; data: string }>(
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
