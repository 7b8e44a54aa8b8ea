import { Injectable } from '@nestjs/common';
import { CitizensRepository, valuesOf } from '../../citizens/index.js';
import { KeyringService } from '../../platform/crypto/keyring.service.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { findAmong } from '../matching/find-duplicates.js';
import { type Verdict, VERDICTS } from '../matching/judge.js';
import { PairSet } from '../matching/pair-set.js';
import { RecordTable } from '../matching/record-table.js';
import { ScansRepository } from '../scans/scans.repository.js';
import { ScansService } from '../scans/scans.service.js';
import { DismissalsRepository } from './dismissals.repository.js';
import { LookalikesService } from './lookalikes.service.js';
import { pairsJson } from './pairs-json.js';
import { PairsRepository } from './pairs.repository.js';
import { RechecksRepository } from './rechecks.repository.js';

/** More changed records than this are left to a scan, so that no request does their work. */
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

  /** The pairs are shared, so they are kept up for the whole register, whoever asks. */
  catchUp(tx: Transaction): Promise<void> {
    return tx.withoutArea(() => this.recheckWaiting(tx));
  }

  private async recheckWaiting(tx: Transaction): Promise<void> {
    if ((await this.rechecks.waitingIds(tx, 1)).length === 0) return;
    await this.pairs.lockAll(tx);
    const ids = await this.rechecks.waitingIds(tx, MAX_RECHECKS + 1);
    const isScanning = (await this.scans.latest(tx))?.status === 'running';
    if (ids.length > MAX_RECHECKS) {
      await this.pairs.deleteOfChangedRecords(tx);
      await this.rechecks.markAllDone(tx);
      if (!isScanning) await this.scanner.enqueue(tx, { changesOnly: true });
      return;
    }
    // This comes before the records are read, so that a change that is made meanwhile is rechecked next time.
    if (isScanning) await this.rechecks.markDone(tx, ids);
    else await this.rechecks.delete(tx, ids);
    await this.recheck(tx, ids);
  }

  /** Judges records again, each together with its old partners, its new lookalikes, and their likely partners. */
  async recheck(tx: Transaction, changedIds: string[]): Promise<void> {
    const cipher = await this.keyring.cipher(tx);
    const changed = await this.citizens.findMany(tx, changedIds);
    const sought = changed.map((row) => ({ values: valuesOf(row, cipher), ownId: row.id }));
    const lookalikes = await this.lookalikes.findForEach(tx, sought);
    const alike = new Map(changed.map(({ id }, at) => [id, lookalikes[at]!.map(({ row }) => row.id)]));
    const near = await this.withPartners(
      tx,
      changedIds.map((id) => [id]),
      VERDICTS,
    );
    const widened = near.map((ids, at) => [...ids, ...(alike.get(changedIds[at]!) ?? [])]);
    const circles = await this.withPartners(
      tx,
      widened.filter((ids) => ids.length > 1),
      ['likely'],
    );
    if (circles.length > 0) await this.judgeCircles(tx, circles);
  }

  private async judgeCircles(tx: Transaction, circles: string[][]): Promise<void> {
    const cipher = await this.keyring.cipher(tx);
    const affected = [...new Set(circles.flat())].sort();
    const rows = await this.citizens.findMany(tx, affected);
    const ids = rows.map((row) => row.id);
    // A pair that spans two circles is deleted with the others, so it is judged again too.
    const pairs = PairSet.ofIds(await this.pairs.deleteAmong(tx, affected), ids);
    const places = new Map(ids.map((id, place) => [id, place]));
    for (const circle of circles) {
      const members = circle.flatMap((id) => places.get(id) ?? []);
      for (const a of members) for (const b of members) if (a < b) pairs.add(a, b);
    }
    const dismissed = PairSet.ofIds(await this.dismissals.among(tx, ids), ids);
    const table = RecordTable.of(rows.map((row) => valuesOf(row, cipher)));
    const matches = findAmong(table, pairs, await this.scans.knowledge(tx), dismissed);
    await this.pairs.insert(tx, pairsJson(matches, ids));
  }

  /** Adds to each list of records those that are paired with one of them. */
  private async withPartners(
    tx: Transaction,
    lists: string[][],
    verdicts: readonly Verdict[],
  ): Promise<string[][]> {
    const partners = new Map(lists.flat().map((id) => [id, [id]]));
    for (const { a, b } of await this.pairs.involving(tx, [...partners.keys()], verdicts)) {
      partners.get(a)?.push(b);
      partners.get(b)?.push(a);
    }
    return lists.map((ids) => [...new Set(ids.flatMap((id) => partners.get(id)!))]);
  }
}
