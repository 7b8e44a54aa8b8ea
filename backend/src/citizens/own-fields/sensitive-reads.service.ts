import { Injectable } from '@nestjs/common';
import { AuditService } from '../../audit/index.js';
import { type Catalogue, fieldsNamedIn, type SensitiveValues } from '../../catalogue/index.js';
import type { Context } from '../../platform/access/context.js';
import { SENSITIVE_READ } from '../citizens.events.js';
import type { CitizenEntity } from '../record/entities/citizen.entity.js';

/** Marks a request in the audit trail when it reads sensitive values. */
@Injectable()
export class SensitiveReadsService {
  constructor(private readonly audit: AuditService) {}

  /** For records, or versions of them, that are about to be shown whole. */
  async markRecords(ctx: Context, sensitive: SensitiveValues, rows: readonly CitizenEntity[]): Promise<void> {
    if (sensitive.areWithheld) return;
    const ids = [...new Set(rows.filter((row) => sensitive.areIn(row)).map(({ id }) => id))];
    if (ids.length === 0) return;
    const subjectId = ids.length === 1 ? ids[0] : undefined;
    await this.audit.record(ctx, SENSITIVE_READ, {
      subjectId,
      facts: { sensitive: true, shown: ids.length },
    });
  }

  /** For a query that shows, filters, sorts, groups or measures by the fields whose keys stand anywhere in `request`. */
  async markQuery(
    ctx: Context,
    { sensitive }: Catalogue,
    request: object,
    extraColumns: readonly string[] = [],
  ): Promise<void> {
    if (sensitive.areWithheld) return;
    const fields = [
      ...fieldsNamedIn(JSON.stringify(request), sensitive.fields).map(({ label }) => label),
      ...extraColumns.filter((name) => sensitive.hasColumn(name)),
    ];
    if (fields.length > 0)
      await this.audit.record(ctx, SENSITIVE_READ, { facts: { sensitive: true }, details: { fields } });
  }
}
