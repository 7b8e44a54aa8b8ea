import { Injectable } from '@nestjs/common';
import { AuditService } from '../../audit/index.js';
import { type BulkEditDto, BulkEditsService } from '../../bulk-edits/index.js';
import type { Context } from '../../platform/access/context.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import type { Page, PageQuery } from '../../platform/http/paging.js';
import { notFound, Problem } from '../../platform/http/problem.js';
import { FIX_PREVIEWED } from '../anomalies.events.js';
import { MESSAGES } from '../anomalies.messages.js';
import { REPAIRED_FIELDS } from '../rules/corrections.js';
import type { BulkFixDto, BulkFixExampleDto, BulkFixPreviewDto } from './dto/bulk-fix.dto.js';
import { FIX_KINDS, type FixKind, isFixKind } from './fix-kinds.js';
import { FixProposalsRepository, type Proposal } from './fix-proposals.repository.js';

const EXAMPLES = 50;
const MOST_PREVIEWED = 20_000;

function exampleOf({ record, correction }: Proposal): BulkFixExampleDto {
  const { id, givenName, familyName, district, address } = record;
  const changes = REPAIRED_FIELDS.flatMap((field) => {
    const after = correction[field];
    return after === undefined ? [] : [{ field, before: record[field], after }];
  });
  return { id, givenName, familyName, district, address, changes };
}

/** A bulk edit of another kind is not found under the routes of the fixes. */
function asFix({
  id,
  kind,
  status,
  undoing,
  changed,
  restored,
  actorName,
  createdAt,
}: BulkEditDto): BulkFixDto {
  if (!isFixKind(kind)) throw notFound();
  return { id, kind, status: undoing ? 'undoing' : status, changed, restored, actorName, createdAt };
}

/** Corrections that are certain, made to the whole register as a bulk edit. */
@Injectable()
export class BulkFixesService {
  constructor(
    private readonly audit: AuditService,
    private readonly bulkEdits: BulkEditsService,
    private readonly database: DatabaseService,
    private readonly proposals: FixProposalsRepository,
  ) {}

  preview(ctx: Context, kind: FixKind): Promise<BulkFixPreviewDto> {
    return this.database.transaction(ctx, async (tx) => {
      const { proposals, examined } = await this.proposals.find(tx, kind, { limit: MOST_PREVIEWED });
      const count = proposals.length;
      await this.audit.record(tx, FIX_PREVIEWED, { facts: { kind, count } });
      return {
        count,
        hasMore: examined === MOST_PREVIEWED,
        examples: proposals.slice(0, EXAMPLES).map(exampleOf),
      };
    });
  }

  /** If a fix of this kind is already running, returns that fix and starts no other. */
  start(ctx: Context, kind: FixKind): Promise<BulkFixDto> {
    return this.database.transaction(ctx, async (tx) => {
      const [running] = await this.bulkEdits.lockRunning(tx, kind);
      return running ? this.get(tx, running.id) : asFix(await this.bulkEdits.start(tx, { kind }));
    });
  }

  undo(ctx: Context, id: string): Promise<BulkFixDto> {
    return this.database.transaction(ctx, async (tx) => {
      if ((await this.get(tx, id)).status === 'running')
        throw new Problem(409, 'fix_running', MESSAGES.fixRunning);
      return asFix(await this.bulkEdits.undo(tx, id));
    });
  }

  async get(ctx: Context, id: string): Promise<BulkFixDto> {
    return asFix(await this.bulkEdits.get(ctx, id));
  }

  async list(ctx: Context, query: PageQuery): Promise<Page<BulkFixDto>> {
    const page = await this.bulkEdits.list(ctx, query, FIX_KINDS);
    return { ...page, items: page.items.map(asFix) };
  }
}
