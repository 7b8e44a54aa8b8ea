import { Injectable } from '@nestjs/common';
import { TalliesService } from '../../citizens/index.js';
import { isImporting } from '../../import/index.js';
import type { Context } from '../../platform/access/context.js';
import { withoutLimit } from '../../platform/access/limit.js';
import { KeyringService } from '../../platform/crypto/keyring.service.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { Installation } from '../../platform/installation.js';
import { log } from '../../platform/logging/log.js';
import { NotYet } from '../../platform/queue/job.js';
import { JobsService } from '../../platform/queue/jobs.service.js';
import { PairsRepository } from '../pairs/pairs.repository.js';
import { RechecksRepository } from '../pairs/rechecks.repository.js';
import { ChangesScanService } from './changes-scan.service.js';
import { scanInThread, type ScanResult } from './scan-thread.js';
import { ScansRepository } from './scans.repository.js';
import { SCAN_JOB } from './scans.service.js';
import { unlessOutdated } from './unless-outdated.js';

const PROGRESS_STEP = 0.04;
/** A scan that has waited this long runs to its end, so that steady imports cannot put it off for ever. */
const MAX_WAIT_MS = 5 * 60_000;

/** Runs a tenant's scans one at a time. A full one replaces all pairs in one transaction. */
@Injectable()
export class ScanProcessor {
  constructor(
    private readonly changes: ChangesScanService,
    private readonly database: DatabaseService,
    private readonly installation: Installation,
    private readonly keyring: KeyringService,
    private readonly pairs: PairsRepository,
    private readonly rechecks: RechecksRepository,
    private readonly scans: ScansRepository,
    private readonly tallies: TalliesService,
    jobs: JobsService,
  ) {
    jobs.handle(SCAN_JOB, {
      run: (ctx, { scanId }, signal) => this.run(withoutLimit(ctx), scanId, signal),
      giveUp: (ctx, { scanId }) => database.transaction(ctx, (tx) => scans.failUpTo(tx, scanId)),
    });
  }

  private async run(ctx: Context, scanId: string, signal: AbortSignal): Promise<void> {
    const scanIds = await this.database.transaction(ctx, (tx) => this.begin(tx, scanId));
    if (scanIds.length === 0) return;
    let savedProgress = 0;
    let saving = Promise.resolve();
    const saveProgress = (progress: number): void => {
      if (progress < savedProgress + PROGRESS_STEP) return;
      savedProgress = progress;
      saving = saving
        .then(() => this.database.transaction(ctx, (tx) => this.scans.update(tx, scanIds, { progress })))
        .catch((error: unknown) => log.warn({ error }, 'the progress of a scan could not be stored'));
    };
    const { keys } = await this.keyring.cipher(ctx);
    const expectedRecords = await this.database.transaction(ctx, (tx) => this.tallies.total(tx));
    const input = {
      databaseUrl: this.installation.databaseUrls.app,
      tenantId: ctx.tenantId,
      keys,
      expectedRecords,
    };
    const isOutdated = (): Promise<boolean> =>
      this.database.transaction(ctx, (tx) => this.shouldWait(tx, scanId));
    const result = await unlessOutdated(signal, isOutdated, (stop) =>
      scanInThread(input, saveProgress, stop),
    ).finally(() => saving);
    await this.database.transaction(ctx, (tx) => this.publish(tx, scanIds, result));
  }

  /** One run serves all scans that are waiting, and the newest scan's job makes it. Returns the ids that a full scan must serve. */
  private async begin(tx: Transaction, scanId: string): Promise<string[]> {
    const scan = await this.scans.find(tx, scanId);
    if (!scan || scan.status === 'done') return [];
    if ((await this.scans.running(tx)).some(({ id }) => id > scanId)) return [];
    if (await this.shouldWait(tx, scanId)) throw new NotYet();
    await this.pairs.lockAll(tx);
    if (scan.status === 'running' && (await this.changes.tryToServe(tx))) return [];
    await this.pairs.deleteOfChangedRecords(tx);
    await this.pairs.deleteOfMissingRecords(tx);
    await this.rechecks.deleteAll(tx);
    return this.scans.restartWithRunning(tx, scanId);
  }

  /** A scan waits if an import or a newer scan would make its result out of date at once. */
  private async shouldWait(tx: Transaction, scanId: string): Promise<boolean> {
    const running = await this.scans.running(tx);
    if (running.some(({ createdAt }) => Date.now() - createdAt.getTime() > MAX_WAIT_MS)) return false;
    return running.some(({ id }) => id > scanId) || isImporting(tx);
  }

  private async publish(tx: Transaction, scanIds: string[], result: ScanResult): Promise<void> {
    await this.pairs.lockAll(tx);
    // The tenant may have been deleted meanwhile.
    if (!(await this.scans.anyExists(tx, scanIds))) return;
    await this.pairs.deleteAll(tx);
    for (const batch of result.pairBatches) await this.pairs.insert(tx, batch);
    await this.pairs.deleteOfMissingRecords(tx);
    // The scan may have missed changes that were made while it ran, so those records are judged again.
    await this.rechecks.markAllWaiting(tx);
    await this.scans.saveKnowledge(tx, result.knowledge);
    await this.scans.finish(tx, scanIds, result.records);
  }
}
