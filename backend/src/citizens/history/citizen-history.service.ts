import { Injectable } from '@nestjs/common';
import { z } from 'zod';
import type { Context } from '../../platform/access/context.js';
import { KeyringService } from '../../platform/crypto/keyring.service.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { type Page, type PageQuery, readCursor, toPage } from '../../platform/http/paging.js';
import { CitizensRepository } from '../record/citizens.repository.js';
import { CHANGE_KINDS, CitizenEntity } from '../record/citizen.entity.js';
import { changesBetween, valuesOf } from '../record/present-citizen.js';

export const historyEntrySchema = z
  .object({
    citizenId: z.string().describe('Differs from the record’s own id for a record that was merged into it'),
    version: z.number(),
    kind: z.enum(CHANGE_KINDS),
    changeId: z.string().nullable(),
    actorName: z.string().nullable(),
    changes: z.array(
      z.object({ field: z.string(), before: z.string().nullable(), after: z.string().nullable() }),
    ),
    createdAt: z.date(),
  })
  .meta({ id: 'HistoryEntry' });
export type HistoryEntry = z.output<typeof historyEntrySchema>;

type VersionRow = CitizenEntity & { actorName: string | null };

@Injectable()
export class CitizenHistoryService {
  constructor(
    private readonly database: DatabaseService,
    private readonly keyring: KeyringService,
    private readonly store: CitizensRepository,
  ) {}

  list(ctx: Context, id: string, { limit, cursor }: PageQuery): Promise<Page<HistoryEntry>> {
    return this.database.transaction(ctx, async (tx) => {
      const record = await this.store.resolve(tx, id);
      const entries = await this.entries(tx, await this.store.lineage(tx, record.id));
      // Counted from the oldest entry, so that new ones do not shift the pages.
      const start = Math.max(0, entries.length - (readCursor(cursor, z.number().int()) ?? entries.length));
      return toPage(entries.slice(start), entries.length, limit, () => entries.length - start - limit);
    });
  }

  /** Newest first. */
  async entries(tx: Transaction, ids: readonly string[]): Promise<HistoryEntry[]> {
    const cipher = await this.keyring.cipher(tx);
    const versions = await this.versions(tx, ids);
    return versions
      .map((row, index): HistoryEntry => {
        const previous = versions[index - 1];
        return {
          citizenId: row.id,
          version: row.version,
          kind: row.changeKind,
          changeId: row.changeKind === 'undo' ? null : row.changeId,
          actorName: row.actorName,
          changes: changesBetween(
            previous?.id === row.id ? valuesOf(previous, cipher) : {},
            valuesOf(row, cipher),
          ),
          createdAt: row.updatedAt,
        };
      })
      .sort((a, b) => b.createdAt.getTime() - a.createdAt.getTime() || b.version - a.version);
  }

  /** Every version of these records, the current ones too, in order. */
  versions(tx: Transaction, ids: readonly string[]): Promise<VersionRow[]> {
    return tx.query<VersionRow>(
      `SELECT ${tx.selectList(CitizenEntity)}, (SELECT name FROM actors WHERE actors.id = changed_by) AS "actorName"
       FROM (
         SELECT * FROM citizens WHERE id = ANY($1)
         UNION ALL
         SELECT old.* FROM citizen_versions v, jsonb_populate_record(NULL::citizens, v.snapshot) old
         WHERE v.citizen_id = ANY($1)
       ) versions ORDER BY id, version`,
      [ids],
    );
  }
}
