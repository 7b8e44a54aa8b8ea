import { Injectable } from '@nestjs/common';
import { AuditService } from '../audit/index.js';
import { type CitizenDto, CitizensRepository } from '../citizens/index.js';
import { type Context, requirePermission } from '../platform/access/context.js';
import { DatabaseService } from '../platform/database/database.service.js';
import type { Transaction } from '../platform/database/transaction.js';
import type { Page, PageQuery } from '../platform/http/paging.js';
import { found, Problem } from '../platform/http/problem.js';
import { JobsService } from '../platform/queue/jobs.service.js';
import { BulkEditKindsService } from './bulk-edit-kinds.service.js';
import { LEFT_RECORDS_LISTED } from './bulk-edits.events.js';
import { MESSAGES } from './bulk-edits.messages.js';
import { type BulkEditRow, BulkEditsRepository, type NewBulkEdit } from './bulk-edits.repository.js';
import type { BulkEditDto } from './dto/bulk-edit.dto.js';
import { LeftRecordsRepository } from './left-records.repository.js';
import { presentBulkEdit } from './present-bulk-edit.js';

/** Starts, shows and undoes bulk edits of every kind. */
@Injectable()
export class BulkEditsService {
  constructor(
    private readonly audit: AuditService,
    private readonly citizens: CitizensRepository,
    private readonly database: DatabaseService,
    private readonly edits: BulkEditsRepository,
    private readonly jobs: JobsService,
    private readonly kinds: BulkEditKindsService,
    private readonly leftRecords: LeftRecordsRepository,
  ) {}

  /** The caller has checked the request. The edit runs once the transaction has committed. */
  async start(tx: Transaction, edit: NewBulkEdit): Promise<BulkEditDto> {
    const id = await this.edits.insert(tx, edit);
    await this.jobs.enqueue(tx, this.kinds.get(edit.kind).jobs.apply, { id });
    return this.get(tx, id);
  }

  /** The edits of a kind that have not finished. No other caller gets past this until the transaction ends. */
  async lockRunning(tx: Transaction, kind: string): Promise<{ id: string; fields: string[] }[]> {
    await tx.lock('bulk-fixes');
    return this.edits.findRunning(tx, kind);
  }

  /** Asking again changes nothing. */
  undo(ctx: Context, id: string): Promise<BulkEditDto> {
    return this.database.transaction(ctx, async (tx) => {
      const edit = found(await this.edits.find(tx, id));
      const kind = this.kinds.get(edit.kind);
      if (kind.undoPermission) requirePermission(tx, kind.undoPermission);
      if (edit.status === 'running') throw new Problem(409, 'bulk_edit_running', MESSAGES.stillRunning);
      const undoing = { status: 'undoing', total: null, processed: 0, failure: null } as const;
      if (await this.edits.updateIf(tx, id, ['done', 'failed'], undoing)) {
        await kind.checkUndo?.(tx, edit);
        await this.jobs.enqueue(tx, kind.jobs.undo, { id });
      }
      return this.get(tx, id);
    });
  }

  get(ctx: Context, id: string): Promise<BulkEditDto> {
    return this.database.transaction(ctx, async (tx) =>
      this.present(tx, found(await this.edits.find(tx, id))),
    );
  }

  list(ctx: Context, query: PageQuery, kinds?: readonly string[]): Promise<Page<BulkEditDto>> {
    return this.database.transaction(ctx, async (tx) => {
      const page = await this.edits.page(tx, query, kinds);
      return { ...page, items: page.items.map((edit) => this.present(tx, edit)) };
    });
  }

  /** The records that the undo left as they were. There are none until it has run. */
  listLeft(ctx: Context, id: string, query: PageQuery): Promise<Page<CitizenDto>> {
    return this.database.transaction(ctx, async (tx) => {
      if ((await this.get(tx, id)).left === 0) return { items: [], total: 0, nextCursor: null };
      const page = await this.leftRecords.page(tx, id, query);
      await this.audit.record(tx, LEFT_RECORDS_LISTED, { subjectId: id, facts: { total: page.total } });
      return { ...page, items: await this.citizens.present(tx, page.items) };
    });
  }

  private present(ctx: Context, edit: BulkEditRow): BulkEditDto {
    return presentBulkEdit(edit, this.kinds.get(edit.kind), ctx.language);
  }
}
