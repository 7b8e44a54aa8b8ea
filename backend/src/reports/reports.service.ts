import { today } from '@kutuk/locale/calendar';
import type { Language } from '@kutuk/locale/language';
import { Injectable } from '@nestjs/common';
import { actorNames, AuditService } from '../audit/index.js';
import { type Catalogue, describeFilter, fieldsIn, type Filter, mapConditions } from '../catalogue/index.js';
import { CatalogueService } from '../citizens/index.js';
import type { Context } from '../platform/access/context.js';
import { DatabaseService } from '../platform/database/database.service.js';
import type { Transaction } from '../platform/database/transaction.js';
import type { Page, PageQuery } from '../platform/http/paging.js';
import { found, Problem } from '../platform/http/problem.js';
import { validateDto } from '../platform/validation/index.js';
import { InvalidRequest } from '../platform/validation/invalid-request.js';
import { groupingsOf } from '../query/index.js';
import { checkReport } from './check-report.js';
import { CreateReportDto, type ReplaceReportDto } from './dto/report-request.dto.js';
import type { ReportDto } from './dto/report.dto.js';
import type { ReportEntity } from './entities/report.entity.js';
import { allFiltersOf, definitionOf, mapFilters, type ReportDefinition } from './report-definition.js';
import { REPORT_CREATED, REPORT_DELETED, REPORT_UPDATED } from './reports.events.js';
import { MESSAGES } from './reports.messages.js';
import { ReportsRepository } from './reports.repository.js';
import { rollPeriods, dropEditedPeriods } from './roll-periods.js';

const contentOf = ({ name, definition }: Pick<ReportEntity, 'name' | 'definition'>): object => ({
  name,
  ...definition,
});

/** A reply's filter holds yes and no as text. */
function withBooleansAsText(filter: Filter): Filter {
  return mapConditions(filter, (one) =>
    typeof one.value === 'boolean' ? { ...one, value: String(one.value) } : one,
  );
}

function toSave(catalogue: Catalogue, asked: ReportDefinition): ReportDefinition {
  checkReport(catalogue, asked);
  return mapFilters(definitionOf(asked), (filter) => withBooleansAsText(dropEditedPeriods(filter, today())));
}

function savedDefinition({ definition }: ReportEntity): ReportDefinition {
  return mapFilters(definition as ReportDefinition, (filter) => rollPeriods(filter, today()));
}

/** The value in a colleague's filter may itself be sensitive. The field stays, so that the report says why it cannot run. */
function withoutWithheldValues(definition: ReportDefinition, { sensitive }: Catalogue): ReportDefinition {
  return mapFilters(definition, (filter) =>
    mapConditions(filter, (one) =>
      sensitive.withholdsField(one.field) ? { field: one.field, operator: 'present' } : one,
    ),
  );
}

function problemOf(catalogue: Catalogue, definition: ReportDefinition, language: Language): string | null {
  try {
    checkReport(catalogue, definition);
    return null;
  } catch (error) {
    if (!(error instanceof InvalidRequest)) throw error;
    return [...new Set(error.errorsIn(language).map(({ message }) => `${message}.`))].join(' ');
  }
}

/** Saved reports. Only the definition is stored, never the results, and all of a tenant's staff share them. */
@Injectable()
export class ReportsService {
  constructor(
    private readonly audit: AuditService,
    private readonly catalogues: CatalogueService,
    private readonly database: DatabaseService,
    private readonly reports: ReportsRepository,
  ) {}

  list(ctx: Context, query: PageQuery): Promise<Page<ReportDto>> {
    return this.database.transaction(ctx, async (tx) => {
      const page = await this.reports.page(tx, query);
      return { ...page, items: await this.present(tx, page.items) };
    });
  }

  get(ctx: Context, id: string): Promise<ReportDto> {
    return this.database.transaction(ctx, async (tx) => {
      const [report] = await this.present(tx, [found(await this.reports.find(tx, id))]);
      return report!;
    });
  }

  /** Validates `report` and fills in its defaults, because the assistant saves reports too. */
  create(ctx: Context, report: Partial<CreateReportDto>): Promise<ReportDto> {
    return this.database.transaction(ctx, async (tx) => {
      const { name, ...asked } = await validateDto(CreateReportDto, report);
      const definition = toSave(await this.catalogues.of(tx), asked);
      const id = await this.reports.insert(tx, name, definition);
      await this.audit.record(tx, REPORT_CREATED, {
        subjectId: id,
        details: { after: { name, ...definition } },
      });
      return this.get(tx, id);
    });
  }

  replace(ctx: Context, id: string, { name, version, ...asked }: ReplaceReportDto): Promise<ReportDto> {
    return this.database.transaction(ctx, async (tx) => {
      const definition = toSave(await this.catalogues.of(tx), asked);
      const row = await this.lockForChange(tx, id);
      if (row.version !== version) throw new Problem(409, 'stale_version', MESSAGES.staleVersion);
      await this.reports.replace(tx, row, name, definition);
      const details = { before: contentOf(row), after: contentOf({ name, definition }) };
      await this.audit.record(tx, REPORT_UPDATED, { subjectId: id, details });
      return this.get(tx, id);
    });
  }

  delete(ctx: Context, id: string): Promise<void> {
    return this.database.transaction(ctx, async (tx) => {
      const row = await this.lockForChange(tx, id);
      await this.reports.delete(tx, id);
      await this.audit.record(tx, REPORT_DELETED, { subjectId: id, details: { before: contentOf(row) } });
    });
  }

  /** Nobody may overwrite or delete a filter that they cannot see. */
  private async lockForChange(tx: Transaction, id: string): Promise<ReportEntity> {
    const row = found(await this.reports.lock(tx, id));
    const { sensitive } = await this.catalogues.of(tx);
    if (fieldsIn(allFiltersOf(savedDefinition(row))).some((key) => sensitive.withholdsField(key)))
      throw new Problem(403, 'limited', MESSAGES.withheldFilter);
    return row;
  }

  private async present(tx: Transaction, rows: ReportEntity[]): Promise<ReportDto[]> {
    const authors = await actorNames(
      tx,
      rows.map(({ authorId }) => authorId),
    );
    const catalogue = await this.catalogues.of(tx);
    return rows.map((row) => {
      const { id, name, authorId, version, createdAt, updatedAt } = row;
      const definition = withoutWithheldValues(savedDefinition(row), catalogue);
      const groupings = groupingsOf(definition);
      return {
        id,
        name,
        ...definition,
        groupBy: groupings.map(({ field }) => field),
        groupings,
        measures: definition.measures ?? [],
        orderBy: definition.orderBy ?? [],
        description: describeFilter(definition.filter, tx.language, catalogue),
        problem: problemOf(catalogue, definition, tx.language),
        authorName: authors.get(authorId) ?? null,
        version,
        createdAt,
        updatedAt,
      };
    });
  }
}
