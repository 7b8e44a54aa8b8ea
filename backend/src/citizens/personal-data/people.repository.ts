import { Injectable } from '@nestjs/common';
import { In } from 'typeorm';
import { nameWordsSql } from '../../catalogue/index.js';
import { SqlParameters } from '../../platform/database/sql-parameters.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { CitizenEntity } from '../record/entities/citizen.entity.js';
import { isHeldSql } from './legal-hold-sql.js';
import { stemsOf } from './mentions/case-endings.js';
import type { Distinctions } from './person.js';

const COMPARED_COLUMNS = { phone: 'phone', email: 'lower(email)', externalId: 'external_id' };

export interface HeldOwnValues {
  id: string;
  custom: Record<string, unknown>;
}

/** Records as the privacy features see them: those in the bin and those merged away count too. */
@Injectable()
export class PeopleRepository {
  find(tx: Transaction, id: string): Promise<CitizenEntity | null> {
    return tx.repository(CitizenEntity).findOneBy({ id });
  }

  findMany(tx: Transaction, ids: readonly string[]): Promise<CitizenEntity[]> {
    return tx.query(`SELECT ${tx.selectList(CitizenEntity)} FROM citizens WHERE id = ANY($1)`, [ids]);
  }

  async lock(tx: Transaction, ids: readonly string[]): Promise<void> {
    await tx.query('SELECT FROM citizens WHERE id = ANY($1) ORDER BY id FOR UPDATE', [ids]);
  }

  /** Those of the words that no live record has, apart from the occurrences in `ownWords`. */
  async unusedWords(
    tx: Transaction,
    words: readonly string[],
    ownWords: readonly string[],
  ): Promise<string[]> {
    const rows = await tx.query<{ word: string }>(
      `SELECT word FROM unnest($1::text[]) word
       WHERE coalesce((SELECT sum(n) FROM register_tallies WHERE dimension = 'name' AND key = word), 0)
         <= cardinality(array_positions($2::text[], word))`,
      [words, ownWords],
    );
    return rows.map(({ word }) => word);
  }

  /** The distinct names of other records in which each of these words starts a word. */
  namesContaining(
    tx: Transaction,
    words: readonly string[],
    exceptIds: readonly string[],
  ): Promise<Distinctions['similarNames']> {
    const sql = new SqlParameters();
    const matches = `id <> ALL(${sql.add(exceptIds)}) AND ${nameWordsSql(words.map(stemsOf), 'prefix', sql, tx.tenantId)}`;
    return tx.query(
      `SELECT given_name AS "givenName", family_name AS "familyName" FROM live_citizens WHERE ${matches}
       UNION SELECT given_name, family_name FROM citizens WHERE deleted_at IS NOT NULL AND ${matches}`,
      sql.values,
    );
  }

  /** Those of the values that another record has in this field. E-mails come back in lower case. */
  async sharedValues(
    tx: Transaction,
    field: keyof typeof COMPARED_COLUMNS,
    values: readonly string[],
    exceptIds: readonly string[],
  ): Promise<string[]> {
    if (values.length === 0) return [];
    const column = COMPARED_COLUMNS[field];
    const rows = await tx.query<{ value: string }>(
      `SELECT DISTINCT ${column} AS value FROM citizens WHERE ${column} = ANY($1) AND id <> ALL($2)`,
      [values, exceptIds],
    );
    return rows.map(({ value }) => value);
  }

  /** The other records that hold one of the numbers. One that was merged away is named by the record that kept it. */
  async holdersOfNumbers(
    tx: Transaction,
    hashes: readonly Buffer[],
    exceptIds: readonly string[],
  ): Promise<string[]> {
    const rows = await tx.query<{ id: string }>(
      `WITH RECURSIVE holders AS (
         SELECT id, merged_into FROM citizens WHERE national_id_hash = ANY($1) AND id <> ALL($2)
         UNION SELECT c.id, c.merged_into FROM citizens c JOIN holders h ON c.id = h.merged_into
       ) SELECT id FROM holders WHERE merged_into IS NULL ORDER BY id`,
      [hashes, exceptIds],
    );
    return rows.map(({ id }) => id);
  }

  /** Records in the bin with the name and birth date of one of these. The matcher does not look there. */
  async copiesInBin(tx: Transaction, ids: readonly string[]): Promise<string[]> {
    const rows = await tx.query<{ id: string }>(
      `SELECT id FROM citizens WHERE deleted_at IS NOT NULL AND merged_into IS NULL AND id <> ALL($1)
         AND (name_key, birth_date) IN (SELECT name_key, birth_date FROM citizens WHERE id = ANY($1) AND name_key <> '')`,
      [ids],
    );
    return rows.map(({ id }) => id);
  }

  async heldAmong(tx: Transaction, ids: readonly string[]): Promise<Set<string>> {
    const rows = await tx.query<{ id: string }>(
      `SELECT asked.id FROM unnest($1::uuid[]) asked (id) WHERE ${isHeldSql('asked.id')}`,
      [ids],
    );
    return new Set(rows.map(({ id }) => id));
  }

  /** The own values of the records under legal hold, with a row for each of their versions. */
  heldOwnValues(tx: Transaction): Promise<HeldOwnValues[]> {
    return tx.query(
      `WITH held AS (SELECT id, custom FROM citizens WHERE legal_hold IS NOT NULL)
       SELECT id, custom FROM held WHERE custom IS NOT NULL
       UNION ALL SELECT held.id, v.snapshot -> 'custom' FROM held JOIN citizen_versions v ON v.citizen_id = held.id
       WHERE v.snapshot ? 'custom'`,
    );
  }

  async holdReason(tx: Transaction, ids: readonly string[]): Promise<string | null> {
    const sql = 'SELECT max(legal_hold) AS reason FROM citizens WHERE id = ANY($1)';
    return (await tx.queryOne<{ reason: string | null }>(sql, [ids])).reason;
  }

  async setHold(tx: Transaction, ids: readonly string[], reason: string | null): Promise<void> {
    await tx.repository(CitizenEntity).update({ id: In([...ids]) }, { legalHold: reason });
  }

  delete(tx: Transaction, ids: readonly string[]): Promise<number> {
    return tx.execute('DELETE FROM citizens WHERE id = ANY($1)', [ids]);
  }

  /** Deletes what was put in the bin before that time and is under no hold, and returns the ids. */
  async emptyBin(tx: Transaction, before: Date): Promise<string[]> {
    const rows = await tx.query<{ id: string }>(
      `WITH RECURSIVE lineages AS (
         SELECT id AS root, id, legal_hold FROM citizens WHERE deleted_at < $1 AND merged_into IS NULL
         UNION SELECT l.root, c.id, c.legal_hold FROM citizens c JOIN lineages l ON c.merged_into = l.id
       )
       DELETE FROM citizens WHERE deleted_at IS NOT NULL AND id IN (
         SELECT id FROM lineages WHERE root NOT IN (SELECT root FROM lineages WHERE legal_hold IS NOT NULL)
       ) RETURNING id`,
      [before],
    );
    return rows.map(({ id }) => id);
  }
}
