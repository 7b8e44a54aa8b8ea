import { Injectable } from '@nestjs/common';
import { AuditService } from '../../audit/index.js';
import { BulkChangesService } from '../../citizens/index.js';
import type { Context } from '../../platform/access/context.js';
import { hasArea } from '../../platform/access/limit.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { found } from '../../platform/http/problem.js';
import { defineJob } from '../../platform/queue/job.js';
import { JobsService } from '../../platform/queue/jobs.service.js';
import { SCAN_STARTED } from '../duplicates.events.js';
import type { DuplicateScanDto, StartedScanDto } from './dto/scan.dto.js';
import type { ScanEntity } from './entities/scan.entity.js';
import { type ScanScope, ScansRepository } from './scans.repository.js';

export const SCAN_JOB = defineJob<{ scanId: string }>('duplicates.scan', 'heavy');

function present(
  ctx: Context,
  { id, status, progress, records, createdAt, finishedAt }: ScanEntity,
): DuplicateScanDto {
  return { id, status, progress, records: hasArea(ctx) ? null : records, createdAt, finishedAt };
}

/** Starts scans of a register, and reports on them. `ScanProcessor` runs them. */
@Injectable()
export class ScansService {
  constructor(
    private readonly audit: AuditService,
    private readonly database: DatabaseService,
    private readonly jobs: JobsService,
    private readonly scans: ScansRepository,
    bulkChanges: BulkChangesService,
  ) {
    bulkChanges.onChange((tx, importId) => this.enqueue(tx, { changesOnly: true, importId }));
  }

  start(ctx: Context): Promise<StartedScanDto> {
    return this.database.transaction(ctx, async (tx) => {
      const id = await this.enqueue(tx, { changesOnly: false });
      await this.audit.record(tx, SCAN_STARTED, { subjectId: id });
      return { id };
    });
  }

  async enqueue(tx: Transaction, scope: ScanScope): Promise<string> {
    const scanId = await this.scans.insert(tx, scope);
    await this.jobs.enqueue(tx, SCAN_JOB, { scanId });
    return scanId;
  }

  get(ctx: Context, id: string): Promise<DuplicateScanDto> {
    return this.database.transaction(ctx, async (tx) => present(tx, found(await this.scans.find(tx, id))));
  }

  /** The scan that is under way, or else the one that ended last. */
  async latest(tx: Transaction): Promise<DuplicateScanDto | null> {
    const scan = await this.scans.latest(tx);
    return scan ? present(tx, scan) : null;
  }
}
