import { Injectable } from '@nestjs/common';
import { In } from 'typeorm';
import { z } from 'zod';
import { AuditService } from '../../audit/index.js';
import type { Context } from '../../platform/access/context.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import { type Page, type PageQuery, readCursor, toPage } from '../../platform/http/paging.js';
import { idSchema } from '../../platform/http/route.decorators.js';
import { CITIZENS_LISTED } from '../citizens.events.js';
import { CitizensRepository } from '../record/citizens.repository.js';
import { CitizenEntity } from '../record/citizen.entity.js';
import type { CitizenDto } from '../record/dto/citizen.dto.js';

const IN_BIN = 'FROM citizens WHERE deleted_at IS NOT NULL AND merged_into IS NULL';
const keySchema = z.tuple([z.iso.datetime(), idSchema]);

@Injectable()
export class BinService {
  constructor(
    private readonly audit: AuditService,
    private readonly database: DatabaseService,
    private readonly store: CitizensRepository,
  ) {}

  /** The most recently deleted first. */
  list(ctx: Context, { limit, cursor }: PageQuery): Promise<Page<CitizenDto>> {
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
        .repository(CitizenEntity)
        .find({ where: { id: In(ids) }, order: { deletedAt: 'DESC', id: 'DESC' } });
      await this.audit.record(tx, CITIZENS_LISTED, { facts: { bin: true, total } });
      return toPage(await this.store.present(tx, rows), total, limit, (row) => [row.deletedAt, row.id]);
    });
  }
}
