import { Injectable } from '@nestjs/common';
import { In } from 'typeorm';
import { z } from 'zod';
import { Audit } from '../../audit/audit.js';
import type { Context } from '../../platform/access/context.js';
import { Database } from '../../platform/database/database.js';
import { type Page, type PageQuery, readCursor, toPage } from '../../platform/http/paging.js';
import { idSchema } from '../../platform/http/route.decorators.js';
import { CITIZENS_LISTED } from '../citizen-events.js';
import { CitizenStore } from '../record/citizen-store.js';
import { CitizenRow } from '../record/citizen.entity.js';
import type { Citizen } from '../record/citizen.schemas.js';

const IN_BIN = 'FROM citizens WHERE deleted_at IS NOT NULL AND merged_into IS NULL';
const keySchema = z.tuple([z.iso.datetime(), idSchema]);

@Injectable()
export class Bin {
  constructor(
    private readonly audit: Audit,
    private readonly database: Database,
    private readonly store: CitizenStore,
  ) {}

  /** The most recently deleted first. */
  list(ctx: Context, { limit, cursor }: PageQuery): Promise<Page<Citizen>> {
    return this.database.transaction(ctx, async (tx) => {
      const [deletedAt = null, id = null] = readCursor(cursor, keySchema) ?? [];
      const { total, ids } = await tx.queryOne<{ total: number; ids: string[] }>(
        `SELECT (SELECT count(*) ${IN_BIN}) AS total, ARRAY(
           SELECT id ${IN_BIN} AND ($1::timestamptz IS NULL OR (deleted_at, id) < ($1, $2))
           ORDER BY deleted_at DESC, id DESC LIMIT $3
         ) AS ids`,
        [deletedAt, id, limit + 1],
      );
      const rows = await tx
        .repository(CitizenRow)
        .find({ where: { id: In(ids) }, order: { deletedAt: 'DESC', id: 'DESC' } });
      await this.audit.record(tx, CITIZENS_LISTED, { facts: { bin: true, total } });
      return toPage(await this.store.present(tx, rows), total, limit, (row) => [row.deletedAt, row.id]);
    });
  }
}
