import { Injectable } from '@nestjs/common';
import { In, LessThanOrEqual, MoreThan } from 'typeorm';
import { AuditService } from '../../audit/index.js';
import { BulkChangesService } from '../../citizens/index.js';
import type { Context } from '../../platform/access/context.js';
import { KeyringService } from '../../platform/crypto/keyring.service.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import { newId } from '../../platform/database/tenant-scoped.entity.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { found } from '../../platform/http/problem.js';
import { Installation } from '../../platform/installation.js';
import { log } from '../../platform/logging/log.js';
import { defineJob, NotYet } from '../../platform/queue/job.js';
import { JobsService } from '../../platform/queue/jobs.service.js';
import { SCAN_STARTED } from '../duplicate-events.js';
import type { Scan } from '../duplicate.schemas.js';
import {
  dropPairsOfChangedRecords,
  dropPairsOfMissingRecords,
  insertPairs,
  PAIRS_LOCK,
} from '../pairs/pair-rows.js';
import { shouldGiveWay, unlessOutdated } from './give-way.js';
import { scanInThread, type ScanResult } from './scan-thread.js';
import { ScanEntity } from './scan.entity.js';

const SCAN_JOB = defineJob<{ scanId: string }>('duplicates.scan', 'heavy');
const PROGRESS_STEP = 0.04;

function present({ id, status, progress, records, createdAt, finishedAt }: ScanEntity): Scan {
  return { id, status, progress, records, createdAt, finishedAt };
}

/** Full scans of a register. A tenant's run one at a time, and each replaces all pairs in one transaction. */
@Injectable()
export class ScansService {
  constructor(
    private readonly audit: AuditService,
    private readonly database: DatabaseService,
    private readonly installation: Installation,
    private readonly jobs: JobsService,
    private readonly keyring: KeyringService,
    bulkChanges: BulkChangesService,
  ) {
    bulkChanges.onChange((tx) => this.enqueue(tx));
    jobs.handle(SCAN_JOB, {
      run: (ctx, { scanId }, signal) => this.run(ctx, scanId, signal),
      giveUp: (ctx, { scanId }) => this.fail(ctx, scanId),
    });
  }

  start(ctx: Context): Promise<{ id: string }> {
    return this.database.transaction(ctx, async (tx) => {
      const id = await this.enqueue(tx);
      await this.audit.record(tx, SCAN_STARTED, { subjectId: id });
      return { id };
    });
  }

  async enqueue(tx: Transaction): Promise<string> {
    const id = newId();
    // Not the database's default, which is the start of a transaction that may be a long import.
    await tx.repository(ScanEntity).insert({ id, createdAt: new Date() });
    await this.jobs.enqueue(tx, SCAN_JOB, { scanId: id });
    return id;
  }

  get(ctx: Context, id: string): Promise<Scan> {
    return this.database.transaction(ctx, async (tx) =>
      present(found(await tx.repository(ScanEntity).findOneBy({ id }))),
    );
  }

  /** The scan that is under way, or else the one that ended last. */
  async latest(tx: Transaction): Promise<Scan | null> {
    const [row] = await tx
      .repository(ScanEntity)
      .find({ order: { finishedAt: 'DESC', progress: 'DESC' }, take: 1 });
    return row ? present(row) : null;
  }

  private async run(ctx: Context, scanId: string, signal: AbortSignal): Promise<void> {
    const scanIds = await this.database.transaction(ctx, (tx) => this.begin(tx, scanId));
    if (scanIds.length === 0) return;
    let shown = 0;
    let showing = Promise.resolve();
    const showProgress = (progress: number): void => {
      if (progress < shown + PROGRESS_STEP) return;
      shown = progress;
      showing = showing
        .then(() => this.update(ctx, scanIds, { progress }))
        .catch((error: unknown) => log.warn({ error }, 'the progress of a scan could not be stored'));
    };
    const { keys } = await this.keyring.cipher(ctx);
    const input = { databaseUrl: this.installation.databaseUrls.app, tenantId: ctx.tenantId, keys };
    const isOutdated = (): Promise<boolean> =>
      this.database.transaction(ctx, (tx) => shouldGiveWay(tx, scanId));
    const result = await unlessOutdated(signal, isOutdated, (stop) =>
      scanInThread(input, showProgress, stop),
    ).finally(() => showing);
    await this.database.transaction(ctx, (tx) => this.publish(tx, scanIds, result));
  }

  /** The job of the newest scan answers all that have been asked for so far. Returns their ids. */
  private async begin(tx: Transaction, scanId: string): Promise<string[]> {
    const [own] = await tx.query(`SELECT FROM duplicate_scans WHERE id = $1 AND status <> 'done'`, [scanId]);
    if (!own || (await tx.repository(ScanEntity).existsBy({ id: MoreThan(scanId), status: 'running' })))
      return [];
    if (await shouldGiveWay(tx, scanId)) throw new NotYet();
    await tx.lock(PAIRS_LOCK);
    await dropPairsOfChangedRecords(tx);
    await dropPairsOfMissingRecords(tx);
    await tx.query('DELETE FROM duplicate_rechecks');
    const scans = await tx.query<{ id: string }>(
      `UPDATE duplicate_scans SET status = 'running', progress = 0, finished_at = NULL
       WHERE status = 'running' OR id = $1 RETURNING id`,
      [scanId],
    );
    return scans.map(({ id }) => id);
  }

  private async publish(tx: Transaction, scanIds: string[], result: ScanResult): Promise<void> {
    await tx.lock(PAIRS_LOCK);
    // The tenant may have been deleted meanwhile.
    if (!(await tx.repository(ScanEntity).existsBy({ id: In(scanIds) }))) return;
    await tx.query('DELETE FROM duplicate_pairs');
    for (const batch of result.pairBatches) await insertPairs(tx, batch);
    await dropPairsOfMissingRecords(tx);
    await tx.query('UPDATE duplicate_rechecks SET done = false WHERE done');
    await tx.query(
      `INSERT INTO duplicate_knowledge (knowledge) VALUES ($1)
       ON CONFLICT (tenant_id) DO UPDATE SET knowledge = excluded.knowledge`,
      [result.knowledge],
    );
    await tx.query(`DELETE FROM duplicate_scans WHERE finished_at < now() - interval '30 days'`);
    await this.update(tx, scanIds, {
      status: 'done',
      progress: 1,
      records: result.records,
      finishedAt: new Date(),
    });
  }

  private async fail(ctx: Context, scanId: string): Promise<void> {
    await this.database.transaction(ctx, (tx) =>
      tx
        .repository(ScanEntity)
        .update(
          { id: LessThanOrEqual(scanId), status: 'running' },
          { status: 'failed', finishedAt: new Date() },
        ),
    );
  }

  private async update(ctx: Context, ids: string[], columns: Partial<ScanEntity>): Promise<void> {
    await this.database.transaction(ctx, (tx) => tx.repository(ScanEntity).update({ id: In(ids) }, columns));
  }
}
