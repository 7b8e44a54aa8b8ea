import { Injectable } from '@nestjs/common';
import { AuditService } from '../../audit/index.js';
import type { RecordValues, SensitiveValues } from '../../catalogue/index.js';
import type { Context } from '../../platform/access/context.js';
import { KeyringService } from '../../platform/crypto/keyring.service.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { isInteger, type Page, type PageQuery, readCursor, toPage } from '../../platform/http/paging.js';
import { HISTORY_VIEWED } from '../citizens.events.js';
import { OwnFieldsRepository } from '../own-fields/own-fields.repository.js';
import { SensitiveReadsService } from '../own-fields/sensitive-reads.service.js';
import { changesBetween } from '../record/changes.js';
import { CitizensRepository } from '../record/citizens.repository.js';
import { valuesOf } from '../record/present-citizen.js';
import { CitizenVersionsRepository, type VersionRow } from './citizen-versions.repository.js';
import type { HistoryEntryDto } from './dto/history.dto.js';

/** A column that was removed may have become a sensitive field, so its earlier values stay withheld even if it returns. */
function visibleExtra(
  row: VersionRow,
  versions: readonly VersionRow[],
  sensitive: SensitiveValues,
): RecordValues['extra'] {
  if (!sensitive.areWithheld) return row.extra;
  const since = versions.filter(({ id, version }) => id === row.id && version >= row.version);
  if (since.at(-1)?.mergedInto) return {};
  const cells = Object.entries(sensitive.visibleCells(row.extra) ?? {});
  return Object.fromEntries(
    cells.filter(([name]) => since.every(({ extra }) => Object.hasOwn(extra ?? {}, name))),
  );
}

@Injectable()
export class CitizenHistoryService {
  constructor(
    private readonly audit: AuditService,
    private readonly database: DatabaseService,
    private readonly history: CitizenVersionsRepository,
    private readonly keyring: KeyringService,
    private readonly citizens: CitizensRepository,
    private readonly ownFields: OwnFieldsRepository,
    private readonly sensitiveReads: SensitiveReadsService,
  ) {}

  list(ctx: Context, id: string, { limit, cursor }: PageQuery): Promise<Page<HistoryEntryDto>> {
    return this.database.transaction(ctx, async (tx) => {
      const record = await this.citizens.resolve(tx, id);
      const entries = await this.entries(tx, await this.citizens.lineage(tx, record.id));
      await this.audit.record(tx, HISTORY_VIEWED, { subjectId: record.id });
      // The cursor counts from the oldest entry, so that new entries do not shift the pages.
      const start = Math.max(0, entries.length - (readCursor(cursor, isInteger) ?? entries.length));
      return toPage(entries.slice(start), entries.length, limit, () => entries.length - start - limit);
    });
  }

  /** What each version of these records changed, newest first. The caller writes the audit event. */
  async entries(tx: Transaction, ids: readonly string[]): Promise<HistoryEntryDto[]> {
    const cipher = await this.keyring.cipher(tx);
    const fields = await this.ownFields.findAll(tx);
    const versions = await this.versions(tx, ids);
    const sensitive = await this.ownFields.sensitiveValues(tx);
    await this.sensitiveReads.markRecords(tx, sensitive, versions);
    const visible = (row: VersionRow): RecordValues => ({
      ...valuesOf(row, cipher),
      extra: visibleExtra(row, versions, sensitive),
    });
    return versions
      .map((row, index): HistoryEntryDto => {
        const previous = versions[index - 1];
        return {
          citizenId: row.id,
          version: row.version,
          kind: row.changeKind,
          changeId: row.changeKind === 'undo' ? null : row.changeId,
          actorName: row.actorName,
          changes: changesBetween(previous?.id === row.id ? visible(previous) : {}, visible(row), fields),
          createdAt: row.updatedAt,
        };
      })
      .sort((a, b) => b.createdAt.getTime() - a.createdAt.getTime() || b.version - a.version);
  }

  /** Every version of these records, including the current ones, oldest first. */
  versions(tx: Transaction, ids: readonly string[]): Promise<VersionRow[]> {
    return this.history.ofRecords(tx, ids);
  }
}
