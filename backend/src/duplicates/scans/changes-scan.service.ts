import { Injectable } from '@nestjs/common';
import { TalliesService } from '../../citizens/index.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { RechecksRepository } from '../pairs/rechecks.repository.js';
import { RechecksService } from '../pairs/rechecks.service.js';
import { ScansRepository } from './scans.repository.js';

/** Judging a record through the indexes costs about as much as scanning this many. */
const COST_OF_A_RECHECK = 50;
/** Readers of pairs wait while records are judged again, so this bounds their wait. */
const MAX_CHANGED = 5000;
/** A smaller register is scanned in a moment, and a full scan finds more. */
const SMALLEST_REGISTER = 10_000;
/** The weights are learned again once the register has grown or shrunk by this share. */
const MAX_DRIFT = 0.1;

/** Answers the scans that follow small changes to a large register, by judging only the changed records. */
@Injectable()
export class ChangesScanService {
  constructor(
    private readonly rechecker: RechecksService,
    private readonly rechecks: RechecksRepository,
    private readonly scans: ScansRepository,
    private readonly tallies: TalliesService,
  ) {}

  /** Returns false, having changed nothing, if the waiting scans need a full one. The caller holds the pairs' lock. */
  async tryToServe(tx: Transaction): Promise<boolean> {
    const waiting = await this.scans.running(tx);
    if (waiting.length === 0 || !waiting.every(({ changesOnly }) => changesOnly)) return false;
    const records = await this.tallies.total(tx);
    if (records < SMALLEST_REGISTER || !(await this.isUpToDateOtherwise(tx, records))) return false;
    const most = Math.min(MAX_CHANGED, Math.floor(records / COST_OF_A_RECHECK));
    const importIds = waiting.flatMap(({ importId }) => importId ?? []);
    const ids = await this.rechecks.changedIds(tx, importIds, most + 1);
    if (ids.length > most) return false;
    await this.rechecks.delete(tx, ids);
    await this.rechecker.recheck(tx, ids);
    const scanIds = waiting.map(({ id }) => id);
    await this.scans.finish(tx, scanIds, records);
    return true;
  }

  private async isUpToDateOtherwise(tx: Transaction, records: number): Promise<boolean> {
    const learnedFrom = (await this.scans.knowledge(tx))?.weights.records ?? 0;
    if (Math.abs(records - learnedFrom) > MAX_DRIFT * learnedFrom) return false;
    // The records that a failed scan was to judge are noted nowhere else.
    return (await this.scans.lastEnded(tx))?.status === 'done';
  }
}
