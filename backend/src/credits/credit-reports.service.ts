import { addDays, today } from '@kutuk/locale/calendar';
import type { Localized } from '@kutuk/locale/language';
import { Injectable } from '@nestjs/common';
import type { Context } from '../platform/access/context.js';
import { DatabaseService } from '../platform/database/database.service.js';
import { mapPage, type Page } from '../platform/http/paging.js';
import { CreditsRepository } from './credits.repository.js';
import { CreditsService } from './credits.service.js';
import type { CreditUsageDto } from './dto/credit-usage.dto.js';
import type { LedgerEntryDto, LedgerQueryDto } from './dto/ledger.dto.js';

/** Reports what a tenant's credits were spent on. */
@Injectable()
export class CreditReportsService {
  private readonly labels = new Map<string, Localized>();

  constructor(
    private readonly credits: CreditsService,
    private readonly database: DatabaseService,
    private readonly repository: CreditsRepository,
  ) {}

  /** Sets the label under which the usage report shows a feature. */
  nameFeature(feature: string, label: Localized): void {
    this.labels.set(feature, label);
  }

  async usage(ctx: Context, days: number): Promise<CreditUsageDto> {
    const [from, to] = [addDays(today(), 1 - days), today()];
    await this.credits.currentAccount(ctx);
    return this.database.transaction(ctx, async (tx) => {
      const rows = await this.repository.usageSince(tx, from);
      const items = rows.map((row) => ({
        ...row,
        label: this.labels.get(row.feature)?.[tx.language] ?? row.feature,
      }));
      return { from, to, items };
    });
  }

  async ledger(ctx: Context, query: LedgerQueryDto): Promise<Page<LedgerEntryDto>> {
    const page = await this.database.transaction(ctx, (tx) => this.repository.ledgerPage(tx, query));
    return mapPage(page, ({ tenantId, actorId, day, ...entry }) => entry);
  }
}
