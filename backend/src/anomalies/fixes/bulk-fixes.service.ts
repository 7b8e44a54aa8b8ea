import { Injectable } from '@nestjs/common';
import { AuditService } from '../../audit/index.js';
import type { Context } from '../../platform/access/context.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import type { Page, PageQuery } from '../../platform/http/paging.js';
import { found, Problem } from '../../platform/http/problem.js';
import { JobsService } from '../../platform/queue/jobs.service.js';
import { FIX_PREVIEWED } from '../anomalies.events.js';
import { REPAIRED_FIELDS } from '../rules/corrections.js';
import { FixProposalsRepository, type Proposal } from './fix-proposals.repository.js';
import { APPLY_FIX, UNDO_FIX } from './bulk-fixes.processor.js';
import { MESSAGES } from '../anomalies.messages.js';
import { BulkFixesRepository } from './bulk-fixes.repository.js';
import type { BulkFixDto, BulkFixExampleDto, BulkFixPreviewDto } from './dto/bulk-fix.dto.js';
import type { FixKind } from './entities/bulk-fix.entity.js';

const EXAMPLES = 50;
const PREVIEWED_BATCHES = 20;

function exampleOf({ record, correction }: Proposal): BulkFixExampleDto {
  const { id, givenName, familyName, district } = record;
  const changes = REPAIRED_FIELDS.flatMap((field) => {
    const after = correction[field];
    return after === undefined ? [] : [{ field, before: record[field], after }];
  });
  return { id, givenName, familyName, district, changes };
}

/** Corrections that are certain, made to the whole register at once. */
@Injectable()
export class BulkFixesService {
  constructor(
    private readonly audit: AuditService,
    private readonly database: DatabaseService,
    private readonly fixes: BulkFixesRepository,
    private readonly jobs: JobsService,
    private readonly proposals: FixProposalsRepository,
  ) {}

  preview(ctx: Context, kind: FixKind): Promise<BulkFixPreviewDto> {
    return this.database.transaction(ctx, async (tx) => {
      const preview: BulkFixPreviewDto = { count: 0, hasMore: true, examples: [] };
      let afterId: string | null = null;
      for (let batch = 0; batch < PREVIEWED_BATCHES && preview.hasMore; batch++) {
        const { proposals, lastId } = await this.proposals.nextBatch(tx, kind, afterId);
        preview.count += proposals.length;
        preview.examples.push(...proposals.slice(0, EXAMPLES - preview.examples.length).map(exampleOf));
        preview.hasMore = lastId !== null;
        afterId = lastId;
      }
      await this.audit.record(tx, FIX_PREVIEWED, { facts: { kind, count: preview.count } });
      return preview;
    });
  }

  /** If a fix of this kind is already running, returns that fix and starts no other. */
  start(ctx: Context, kind: FixKind): Promise<BulkFixDto> {
    return this.database.transaction(ctx, async (tx) => {
      await tx.lock('bulk-fixes');
      const running = await this.fixes.findRunning(tx, kind);
      if (running) return this.get(tx, running.id);
      const id = await this.fixes.insert(tx, kind);
      await this.jobs.enqueue(tx, APPLY_FIX, { id });
      return this.get(tx, id);
    });
  }

  undo(ctx: Context, id: string): Promise<BulkFixDto> {
    return this.database.transaction(ctx, async (tx) => {
      if ((await this.get(tx, id)).status === 'running')
        throw new Problem(409, 'fix_running', MESSAGES.fixRunning);
      if (await this.fixes.markUndoing(tx, id)) await this.jobs.enqueue(tx, UNDO_FIX, { id });
      return this.get(tx, id);
    });
  }

  get(ctx: Context, id: string): Promise<BulkFixDto> {
    return this.database.transaction(ctx, async (tx) => found((await this.fixes.findMany(tx, [id]))[0]));
  }

  list(ctx: Context, query: PageQuery): Promise<Page<BulkFixDto>> {
    return this.database.transaction(ctx, (tx) => this.fixes.page(tx, query));
  }
}
