import { Injectable } from '@nestjs/common';
import type { Person } from '../citizens/index.js';
import { SqlParameters } from '../platform/database/sql-parameters.js';
import type { Transaction } from '../platform/database/transaction.js';
import type { AnswerPart } from './answers/dto/chat-event.dto.js';

/** A shorter address, such as a village's name, would be many people's. */
const SHORTEST_OWN_ADDRESS = 12;

/** The columns of each table that may speak of a person. */
const TEXTS = {
  chat_messages: `concat_ws(' ', text, parts, reading)`,
  chat_queries: `concat_ws(' ', question, title, plan)`,
  chat_votes: `concat_ws(' ', question, answer, comment)`,
  chat_proposals: 'card',
  chats: `concat_ws(' ', title, summary, placeholders)`,
};

function mentions(table: keyof typeof TEXTS, person: Person, sql: SqlParameters): string {
  const addresses = person.versions.flatMap(({ address }) =>
    address && address.length >= SHORTEST_OWN_ADDRESS ? address : [],
  );
  const text = TEXTS[table];
  return `(${person.mentionSql(text, sql)}
    OR EXISTS (SELECT FROM unnest(${sql.add([...new Set(addresses)])}::text[]) address WHERE strpos((${text})::text, address) > 0))`;
}

@Injectable()
export class ChatHolderRepository {
  async idsMentioning(
    tx: Transaction,
    table: keyof typeof TEXTS,
    person: Person,
    column = 'id',
  ): Promise<string[]> {
    const sql = new SqlParameters();
    const rows = await tx.query<{ id: string }>(
      `SELECT ${column} AS id FROM ${table} WHERE ${mentions(table, person, sql)}`,
      sql.values,
    );
    return rows.map(({ id }) => id);
  }

  occurrences(
    tx: Transaction,
    person: Person,
  ): Promise<{ createdAt: Date; place: 'chat' | 'log' | 'vote' }[]> {
    const sql = new SqlParameters();
    const from = (table: keyof typeof TEXTS, place: string): string =>
      `SELECT created_at AS "createdAt", '${place}' AS place FROM ${table} WHERE ${mentions(table, person, sql)}`;
    const selects = [from('chat_messages', 'chat'), from('chat_queries', 'log'), from('chat_votes', 'vote')];
    return tx.query(`${selects.join(' UNION ALL ')} ORDER BY 1`, sql.values);
  }

  async runningAnswerIds(tx: Transaction): Promise<string[]> {
    const rows = await tx.query<{ id: string }>(
      `SELECT id FROM chat_messages WHERE status = 'running' ORDER BY id`,
    );
    return rows.map(({ id }) => id);
  }

  async deleteMentioning(
    tx: Transaction,
    table: 'chat_queries' | 'chat_votes',
    person: Person,
  ): Promise<number> {
    return tx.execute(`DELETE FROM ${table} WHERE id = ANY($1)`, [
      await this.idsMentioning(tx, table, person),
    ]);
  }

  /** Clears what conversations remember of the person. */
  async clearSummaries(tx: Transaction, person: Person): Promise<number> {
    const sql = 'UPDATE chats SET title = NULL, summary = NULL, placeholders = NULL WHERE id = ANY($1)';
    return tx.execute(sql, [await this.idsMentioning(tx, 'chats', person)]);
  }

  /** Rows of personal values that came with no id may be anyone's, so every erasure clears them. They can be run again. */
  async clearUnnamedRows(tx: Transaction): Promise<number> {
    const messages = await tx.query<{ id: string; parts: AnswerPart[] }>(
      `SELECT id, parts FROM chat_messages WHERE parts::text LIKE '%"hasUnnamedPeople":true%'`,
    );
    for (const { id, parts } of messages) {
      const cleared = parts.map((part) =>
        part.type === 'tool_result' && part.hasUnnamedPeople
          ? { ...part, rows: [], truncated: true, hasUnnamedPeople: undefined }
          : part,
      );
      await tx.query('UPDATE chat_messages SET parts = $2 WHERE id = $1', [id, JSON.stringify(cleared)]);
      await tx.query(
        `DELETE FROM chat_events WHERE message_id = $1 AND data LIKE '%"hasUnnamedPeople":true%'`,
        [id],
      );
    }
    return messages.length;
  }

  async eraseMessages(tx: Transaction, ids: readonly string[]): Promise<number> {
    for (const table of ['chat_events', 'chat_proposals', 'chat_votes']) {
      await tx.query(`DELETE FROM ${table} WHERE message_id = ANY($1)`, [ids]);
    }
    // A title is the start of the first question, and may end in the middle of a name.
    await tx.query(
      `UPDATE chats SET summary = NULL, placeholders = NULL, title = CASE WHEN erased.first > 1 THEN title END
     FROM (SELECT chat_id, min(position) AS first FROM chat_messages WHERE id = ANY($1) GROUP BY chat_id) erased
     WHERE chats.id = erased.chat_id`,
      [ids],
    );
    return tx.execute(
      `UPDATE chat_messages SET status = 'erased', text = '', sent_text = NULL, parts = '[]', reading = NULL
       WHERE id = ANY($1)`,
      [ids],
    );
  }

  async deleteOlderThan(tx: Transaction, before: Date): Promise<number> {
    // A conversation's memory of its old messages is deleted together with them.
    await tx.query(
      `UPDATE chats SET summary = NULL, placeholders = NULL, title = NULL
     WHERE id IN (SELECT chat_id FROM chat_messages WHERE created_at < $1)`,
      [before],
    );
    let count = 0;
    for (const table of ['chat_messages', 'chat_queries', 'chat_votes']) {
      count += await tx.execute(`DELETE FROM ${table} WHERE created_at < $1`, [before]);
    }
    await tx.query('DELETE FROM chats WHERE updated_at < $1', [before]);
    return count;
  }
}
