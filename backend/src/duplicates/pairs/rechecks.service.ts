import { Injectable } from '@nestjs/common';
import { CitizensRepository, valuesOf } from '../../citizens/index.js';
import { KeyringService } from '../../platform/crypto/keyring.service.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { findAmong, type Knowledge } from '../matching/find-duplicates.js';
import { PairSet } from '../matching/pair-set.js';
import { RecordTable } from '../matching/record-table.js';
import { ScansService } from '../scans/scans.service.js';
import { LookalikesService, readKnowledge } from './lookalikes.service.js';
import { dropPairsOfChangedRecords, insertPairs, PAIRS_LOCK, pairsJson } from './pair-rows.js';

/** More changed records than this are left to a full scan. */
const MOST_AT_ONCE = 60;

/** Keeps the pairs true to the records between scans. Whoever reads pairs calls `catchUp` first. */
@Injectable()
export class RechecksService {
  constructor(
    private readonly keyring: KeyringService,
    private readonly lookalikes: LookalikesService,
    private readonly scans: ScansService,
    private readonly store: CitizensRepository,
  ) {}

  /** For a change that the triggers on the records do not see. */
  async ask(tx: Transaction, citizenIds: readonly string[]): Promise<void> {
    await tx.query('INSERT INTO duplicate_rechecks (citizen_id) SELECT unnest($1::uuid[])', [citizenIds]);
  }

  async catchUp(tx: Transaction): Promise<void> {
    if ((await this.waiting(tx)).length === 0) return;
    await tx.lock(PAIRS_LOCK);
    const ids = await this.waiting(tx);
    const isScanning = (await this.scans.latest(tx))?.status === 'running';
    if (ids.length > MOST_AT_ONCE) {
      await dropPairsOfChangedRecords(tx);
      await tx.query('UPDATE duplicate_rechecks SET done = true WHERE NOT done');
      if (!isScanning) await this.scans.enqueue(tx);
      return;
    }
    // Before the records are read, so that a change made meanwhile stays noted.
    const settle = isScanning
      ? 'UPDATE duplicate_rechecks SET done = true'
      : 'DELETE FROM duplicate_rechecks';
    await tx.query(`${settle} WHERE citizen_id = ANY($1)`, [ids]);
    const knowledge = await readKnowledge(tx);
    for (const id of ids) await this.recheck(tx, id, knowledge);
  }

  private async waiting(tx: Transaction): Promise<string[]> {
    const rows = await tx.query<{ id: string }>(
      'SELECT DISTINCT citizen_id AS id FROM duplicate_rechecks WHERE NOT done LIMIT $1',
      [MOST_AT_ONCE + 1],
    );
    return rows.map(({ id }) => id);
  }

  /** Judges the record again with all that it was or may now be paired with, and with their whole groups. */
  private async recheck(tx: Transaction, id: string, knowledge: Knowledge | null): Promise<void> {
    const cipher = await this.keyring.cipher(tx);
    const [own] = await this.store.findMany(tx, [id]);
    const lookalikes = own ? await this.lookalikes.find(tx, valuesOf(own, cipher), id, knowledge) : [];
    const near = await this.withPartners(tx, [id], ['likely', 'possible']);
    const affected = await this.withPartners(
      tx,
      [...near, ...lookalikes.map(({ row }) => row.id)],
      ['likely'],
    );
    if (affected.length === 1) return;
    const rows = await this.store.findMany(tx, affected);
    const ids = rows.map((row) => row.id);
    const dismissed = await tx.query<{ a: string; b: string }>(
      'SELECT a_id AS a, b_id AS b FROM duplicate_dismissals WHERE a_id = ANY($1) AND b_id = ANY($1)',
      [ids],
    );
    const table = RecordTable.of(rows.map((row) => valuesOf(row, cipher)));
    await tx.query('DELETE FROM duplicate_pairs WHERE a_id = ANY($1) AND b_id = ANY($1)', [affected]);
    await insertPairs(tx, pairsJson(findAmong(table, knowledge, PairSet.ofIds(dismissed, ids)), ids));
  }

  private async withPartners(tx: Transaction, ids: string[], verdicts: string[]): Promise<string[]> {
    const pairs = await tx.query<{ a: string; b: string }>(
      'SELECT a_id AS a, b_id AS b FROM duplicate_pairs WHERE (a_id = ANY($1) OR b_id = ANY($1)) AND verdict = ANY($2)',
      [ids, verdicts],
    );
    return [...new Set([...ids, ...pairs.flatMap(({ a, b }) => [a, b])])].sort();
  }
}
