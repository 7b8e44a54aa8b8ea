import { isDeepStrictEqual } from 'node:util';
import { Injectable } from '@nestjs/common';
import { AuditService } from '../audit/index.js';
import { isOwnKey } from '../catalogue/index.js';
import type { Context } from '../platform/access/context.js';
import { DatabaseService } from '../platform/database/database.service.js';
import { newId } from '../platform/database/tenant-scoped.entity.js';
import type { Transaction } from '../platform/database/transaction.js';
import { JobsService } from '../platform/queue/jobs.service.js';
import { invalidField } from '../platform/validation/invalid-request.js';
import type { CommitImportDto } from './dto/commit-import.dto.js';
import type { ImportEntity } from './entities/import.entity.js';
import { ANALYSE_JOB, COMMIT_JOB, UNDO_JOB } from './import-jobs.js';
import { ImportStateService } from './import-state.service.js';
import { type OnExisting, type Purpose, WAITING_STATUSES } from './import-types.js';
import { FILE_EVENTS, IMPORT_CANCELLED, IMPORT_STARTED } from './import.events.js';
import { noRecordNumbers, wrongStatus } from './import.messages.js';
import { IMPORTS, ImportsRepository } from './imports.repository.js';
import { agreeingWith, type Combination, combinationFault, withCombinations } from './mapping/combination.js';
import { filterMapping, type Mapping, mappingFault, withoutColumnsOf } from './mapping/mapping.js';
import { ImportFieldsService } from './own-fields/import-fields.service.js';
import type { ColumnField } from './own-fields/own-columns.js';
import type { Overrides } from './table/analysis.js';
import { missingColumn } from './table/table.messages.js';
import { ReaderThreadsService } from './thread/reader-threads.service.js';
import type { IncomingFile } from './upload/receive-file.js';
import { UploadsService } from './upload/uploads.service.js';

/** A client may send the mapping back as it was shown, so a new field takes its column from an own field. */
function beside(newFields: readonly ColumnField[], mapping: Mapping): Mapping {
  return { ...filterMapping(mapping, (key) => !isOwnKey(key)), ...withoutColumnsOf(newFields, mapping) };
}

/** The combinations as plain objects, which compare equal to stored ones. */
function checked(combinations: readonly Combination[]): Combination[] {
  const fault = combinationFault(combinations);
  if (fault) throw invalidField('combinations', fault);
  return combinations.map(({ columns, fields }) => ({ columns, fields }));
}

/** What a person can do to an import. Each step is checked and audited; jobs do the work. */
@Injectable()
export class ImportsService {
  constructor(
    private readonly audit: AuditService,
    private readonly database: DatabaseService,
    private readonly fields: ImportFieldsService,
    private readonly jobs: JobsService,
    private readonly state: ImportStateService,
    private readonly store: ImportsRepository,
    private readonly threads: ReaderThreadsService,
    private readonly uploads: UploadsService,
  ) {}

  /** With `unattended`, the import starts at once, with no preview to confirm. */
  upload(ctx: Context, file: IncomingFile, unattended?: OnExisting, isDemo?: boolean): Promise<string> {
    return this.receive(ctx, file, 'import', async (tx, id) => {
      if (unattended) await this.start(tx, await this.store.get(tx, id), { onExisting: unattended }, isDemo);
      else await this.jobs.enqueue(tx, ANALYSE_JOB, { importId: id, revision: 1 });
    });
  }

  /** Stores a file. `begin` starts the work on it, in the transaction that records it. */
  async receive(
    ctx: Context,
    file: IncomingFile,
    purpose: Purpose,
    begin: (tx: Transaction, id: string) => Promise<void>,
  ): Promise<string> {
    const id = newId();
    const { key, uploaded } = FILE_EVENTS[purpose];
    this.threads.warmUp();
    try {
      const fileSize = await this.uploads.store(ctx, id, file.bytes);
      await this.database.transaction(ctx, async (tx) => {
        await this.uploads.requireWhole(tx, id, fileSize);
        const fileName = file.name || null;
        await this.store.insert(tx, { id, fileName, fileSize, purpose });
        await this.audit.record(tx, uploaded, {
          facts: { [key]: id, bytes: fileSize },
          details: { fileName },
        });
        await begin(tx, id);
      });
      return id;
    } catch (error) {
      // If the database is down, retention removes the blocks later.
      await this.uploads.remove(ctx, [id]).catch(() => undefined);
      throw error;
    }
  }

  setOptions(ctx: Context, id: string, sent: Overrides, scope = IMPORTS): Promise<void> {
    const { key, changed } = FILE_EVENTS[scope.purpose];
    const options = Object.fromEntries(Object.entries(sent).filter(([, value]) => value !== undefined));
    return this.database.transaction(ctx, async (tx) => {
      const row = await this.store.lock(tx, id, scope);
      if (!WAITING_STATUSES.includes(row.status)) throw wrongStatus(row.status);
      const { mapping = {}, newFields = [] } = sent;
      checked(sent.combinations ?? []);
      await this.fields.check(tx, beside(newFields, mapping), newFields);
      const revision = row.revision + 1;
      const afresh = { forecast: null, progress: null, error: null };
      await this.store.update(tx, id, { status: 'analysing', options, revision, ...afresh });
      await this.audit.record(tx, changed, { facts: { [key]: id, options: Object.keys(options) } });
      await this.jobs.enqueue(tx, ANALYSE_JOB, { importId: id, revision });
    });
  }

  commit(
    ctx: Context,
    id: string,
    {
      mapping: asked,
      combinations: combined,
      newFields: sent,
      onExisting,
      matchBy: sentMatchBy,
    }: CommitImportDto,
  ): Promise<void> {
    return this.database.transaction(ctx, async (tx) => {
      const row = await this.store.lock(tx, id);
      const shownFields = row.options.newFields ?? [];
      const newFields = sent?.map((field) => ({ ...field })) ?? shownFields;
      const shown = withoutColumnsOf(newFields, row.mapping);
      const chosen = asked ? beside(newFields, asked) : shown;
      const { combinations: earlier } = row.options;
      const combinations = combined
        ? checked(combined)
        : earlier && (asked ? agreeingWith(chosen, earlier) : earlier);
      const mapping = combined ? withCombinations(chosen, combined) : chosen;
      const shownMatchBy = row.options.matchBy ?? 'nationalId';
      const matchBy = sentMatchBy ?? shownMatchBy;
      const isAsShown = isDeepStrictEqual(
        [mapping, combinations, newFields, matchBy],
        [shown, earlier, shownFields, shownMatchBy],
      );
      const hasStarted = row.status === 'running' || row.status === 'done';
      // A double click or a retried request must not fail, and must not import twice.
      if (hasStarted && isAsShown && onExisting === row.onExisting) return;
      if (row.status !== 'ready') throw wrongStatus(row.status);

      const { columns, extraColumns } = (await this.state.previewOf(tx, row))!.analysis;
      const fault = mappingFault(mapping, columns.length);
      if (fault) throw invalidField('mapping', fault);
      if (matchBy === 'externalId' && mapping.externalId === undefined) throw noRecordNumbers();
      const outside = combinations?.flatMap((one) => one.columns).find((column) => column >= columns.length);
      if (outside !== undefined) throw invalidField('combinations', missingColumn(outside));
      await this.fields.check(tx, mapping, newFields, columns.length);
      const options = {
        ...row.options,
        mapping,
        extraColumns,
        ...(combinations && { combinations }),
        ...(sent && { newFields }),
        ...(sentMatchBy && { matchBy }),
      };
      const remapped = { mapping, options, forecast: null };
      await this.start(tx, row, { onExisting, ...(!isAsShown && remapped) });
    });
  }

  /** A running import sees this before its commit at the latest, and rolls back. */
  cancel(ctx: Context, id: string): Promise<void> {
    return this.database.transaction(ctx, async (tx) => {
      const { status } = await this.store.lock(tx, id);
      if (status === 'cancelled') return;
      if ((await this.store.close(tx, [id], { status: 'cancelled' })).length === 0) throw wrongStatus(status);
      await this.audit.record(tx, IMPORT_CANCELLED, { facts: { importId: id } });
    });
  }

  undo(ctx: Context, id: string): Promise<void> {
    return this.database.transaction(ctx, async (tx) => {
      const { status, isUndoing, revision } = await this.store.lock(tx, id);
      if (status === 'undone' || isUndoing) return;
      if (status !== 'done') throw wrongStatus(status);
      await this.store.update(tx, id, { isUndoing: true, error: null });
      await this.jobs.enqueue(tx, UNDO_JOB, { importId: id, revision });
    });
  }

  private async start(
    tx: Transaction,
    { id, revision }: ImportEntity,
    columns: Partial<ImportEntity> & { onExisting: OnExisting },
    isDemo?: boolean,
  ): Promise<void> {
    await this.store.markRunning(tx, id, columns);
    await this.audit.record(tx, IMPORT_STARTED, { facts: { importId: id, onExisting: columns.onExisting } });
    await this.jobs.enqueue(tx, COMMIT_JOB, { importId: id, revision, isDemo });
  }
}
