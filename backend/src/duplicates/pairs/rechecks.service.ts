import { Injectable } from '@nestjs/common';
import { CitizensRepository, valuesOf } from '../../citizens/index.js';
import { KeyringService } from '../../platform/crypto/keyring.service.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { findAmong, type Knowledge } from '../matching/find-duplicates.js';
import type { Verdict } from '../matching/judge.js';
import { PairSet } from '../matching/pair-set.js';
import { RecordTable } from '../matching/record-table.js';
import { ScansRepository } from '../scans/scans.repository.js';
import { ScansService } from '../scans/scans.service.js';
import { DismissalsRepository } from './dismissals.repository.js';
import { LookalikesService } from './lookalikes.service.js';
import { pairsJson } from './pairs-json.js';
import { PairsRepository } from './pairs.repository.js';
import { RechecksRepository } from './rechecks.repository.js';

/** More changed records than this are left to a full scan. */
const MAX_RECHECKS = 60;

/** Updates the pairs of records that changed since the last scan. Call `catchUp` before reading pairs. */
@Injectable()
export class RechecksService {
  constructor(
    private readonly citizens: CitizensRepository,
    private readonly dismissals: DismissalsRepository,
    private readonly keyring: KeyringService,
    private readonly lookalikes: LookalikesService,
    private readonly pairs: PairsRepository,
    private readonly rechecks: RechecksRepository,
    private readonly scanner: ScansService,
    private readonly scans: ScansRepository,
  ) {}

  async catchUp(tx: Transaction): Promise<void> {
    if ((await this.rechecks.waitingIds(tx, 1)).length === 0) return;
    await this.pairs.lockAll(tx);
    const ids = await this.rechecks.waitingIds(tx, MAX_RECHECKS + 1);
    const isScanning = (await this.scans.latest(tx))?.status === 'running';
    if (ids.length > MAX_RECHECKS) {
      await this.pairs.deleteOfChangedRecords(tx);
      await this.rechecks.markAllDone(tx);
      if (!isScanning) await this.scanner.enqueue(tx);
      return;
    }
    // This comes before the records are read, so that a change that is made meanwhile is rechecked next time.
    if (isScanning) await this.rechecks.markDone(tx, ids);
    else await this.rechecks.delete(tx, ids);
    const knowledge = await this.scans.knowledge(tx);
    for (const id of ids) await this.recheck(tx, id, knowledge);
  }

  /** Judges the record again, together with its old partners, its new lookalikes, and their likely partners. */
  private async recheck(tx: Transaction, id: string, knowledge: Knowledge | null): Promise<void> {
    const cipher = await this.keyring.cipher(tx);
    const [own] = await this.citizens.findMany(tx, [id]);
    const lookalikes = own ? await this.lookalikes.find(tx, valuesOf(own, cipher), id, knowledge) : [];
    const near = await this.withPartners(tx, [id], ['likely', 'possible']);
    const affected = await this.withPartners(
      tx,
      [...near, ...lookalikes.map(({ row }) => row.id)],
      ['likely'],
    );
    if (affected.length === 1) return;
    const rows = await this.citizens.findMany(tx, affected);
    const ids = rows.map((row) => row.id);
    const dismissed = await this.dismissals.among(tx, ids);
    const table = RecordTable.of(rows.map((row) => valuesOf(row, cipher)));
    await this.pairs.deleteAmong(tx, affected);
    await this.pairs.insert(tx, pairsJson(findAmong(table, knowledge, PairSet.ofIds(dismissed, ids)), ids));
  }

  private async withPartners(tx: Transaction, ids: string[], verdicts: Verdict[]): Promise<string[]> {
    const pairs = await this.pairs.involving(tx, ids, verdicts);
    return [...new Set([...ids, ...pairs.flatMap(({ a, b }) => [a, b])])].sort();
  }
}
