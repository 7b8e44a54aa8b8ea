import { Injectable } from '@nestjs/common';
import { In } from 'typeorm';
import { AuditService } from '../../audit/index.js';
import type { Context } from '../../platform/access/context.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import { newestFirst } from '../../platform/database/newest-first.js';
import { newId } from '../../platform/database/tenant-scoped.entity.js';
import type { Transaction } from '../../platform/database/transaction.js';
import type { Page, PageQuery } from '../../platform/http/paging.js';
import { found, Problem } from '../../platform/http/problem.js';
import { JobsService } from '../../platform/queue/jobs.service.js';
import { FIX_PREVIEWED } from '../anomaly-events.js';
import { REPAIRED_FIELDS } from '../rules/corrections.js';
import { BulkFixEntity } from './bulk-fix.entity.js';
import { nextProposals, type Proposal } from './fix-batches.js';
import { APPLY_FIX, UNDO_FIX } from './fix-runner.service.js';
import type { BulkFix, FixKind, FixPreview } from './fix.schemas.js';

const EXAMPLES = 50;
const PREVIEWED_BATCHES = 20;

const stillRunning = (): Problem =>
  new Problem(409, 'fix_running', {
    tr: 'Toplu düzeltme sürüyor. Bittikten sonra geri alabilirsiniz.',
    en: 'The bulk fix is still running. You can undo it once it has finished.',
  });

function exampleOf({ record, correction }: Proposal): FixPreview['examples'][number] {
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
    private readonly jobs: JobsService,
  ) {}

  preview(ctx: Context, kind: FixKind): Promise<FixPreview> {
    return this.database.transaction(ctx, async (tx) => {
      const preview: FixPreview = { count: 0, hasMore: true, examples: [] };
      let afterId: string | null = null;
      for (let batch = 0; batch < PREVIEWED_BATCHES && preview.hasMore; batch++) {
        const { proposals, lastId } = await nextProposals(tx, kind, afterId);
        preview.count += proposals.length;
        preview.examples.push(...proposals.slice(0, EXAMPLES - preview.examples.length).map(exampleOf));
        preview.hasMore = lastId !== null;
        afterId = lastId;
      }
      await this.audit.record(tx, FIX_PREVIEWED, { facts: { kind, count: preview.count } });
      return preview;
    });
  }

  /** While a fix of this kind runs, a second request gets that one. */
  start(ctx: Context, kind: FixKind): Promise<BulkFix> {
    return this.database.transaction(ctx, async (tx) => {
      await tx.lock('bulk-fixes');
      const running = await tx.repository(BulkFixEntity).findOneBy({ kind, status: 'running' });
      if (running) return this.get(tx, running.id);
      const id = newId();
      await tx.repository(BulkFixEntity).insert({ id, kind, status: 'running', startedBy: tx.actor.id });
      await this.jobs.enqueue(tx, APPLY_FIX, { id });
      return this.get(tx, id);
    });
  }

  undo(ctx: Context, id: string): Promise<BulkFix> {
    return this.database.transaction(ctx, async (tx) => {
      if ((await this.get(tx, id)).status === 'running') throw stillRunning();
      const { affected } = await tx
        .repository(BulkFixEntity)
        .update({ id, status: In(['done', 'failed']) }, { status: 'undoing' });
      if (affected) await this.jobs.enqueue(tx, UNDO_FIX, { id });
      return this.get(tx, id);
    });
  }

  get(ctx: Context, id: string): Promise<BulkFix> {
    return this.database.transaction(ctx, async (tx) => found((await this.read(tx, [id]))[0]));
  }

  list(ctx: Context, query: PageQuery): Promise<Page<BulkFix>> {
    return this.database.transaction(ctx, async (tx) => {
      const page = await newestFirst(tx.repository(BulkFixEntity), query);
      return {
        ...page,
        items: await this.read(
          tx,
          page.items.map(({ id }) => id),
        ),
      };
    });
  }

  private read(tx: Transaction, ids: string[]): Promise<BulkFix[]> {
    return tx.query(
      `SELECT id, kind, status, changed, restored, created_at AS "createdAt",
         (SELECT name FROM actors WHERE actors.id = started_by) AS "actorName"
       FROM bulk_fixes WHERE id = ANY($1) ORDER BY id DESC`,
      [ids],
    );
  }
}
