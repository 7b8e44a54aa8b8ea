import { Injectable } from '@nestjs/common';
import { PersonalDataService } from '../../citizens/index.js';
import type { Context } from '../../platform/access/context.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import { newId } from '../../platform/database/tenant-scoped.entity.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { mapPage, type Page, type PageQuery } from '../../platform/http/paging.js';
import type { DisposalDto } from './dto/disposal.dto.js';
import type { DisposalEntity } from './entities/disposal.entity.js';
import { RetentionRepository } from './retention.repository.js';

/** The append-only record of what was destroyed, when and why. It holds counts and no values. */
@Injectable()
export class DisposalsService {
  constructor(
    private readonly database: DatabaseService,
    private readonly personalData: PersonalDataService,
    private readonly retention: RetentionRepository,
  ) {}

  async record(
    tx: Transaction,
    disposal: Omit<DisposalEntity, 'id' | 'tenantId' | 'createdAt'>,
  ): Promise<DisposalDto> {
    const row = { ...disposal, id: newId(), tenantId: tx.tenantId, createdAt: new Date() };
    await this.retention.insertDisposal(tx, row);
    return this.present(tx, row);
  }

  list(ctx: Context, query: PageQuery): Promise<Page<DisposalDto>> {
    return this.database.transaction(ctx, async (tx) =>
      mapPage(await this.retention.pageOfDisposals(tx, query), (row) => this.present(tx, row)),
    );
  }

  private present(
    { language }: Context,
    { id, cause, citizenId, olderThan, counts, createdAt }: DisposalEntity,
  ): DisposalDto {
    const titleOf = (name: string): string =>
      this.personalData.holders.find((holder) => holder.name === name)?.title[language] ?? name;
    const removed = Object.entries(counts)
      .filter(([, count]) => count > 0)
      .map(([name, count]) => ({ name, title: titleOf(name), count }));
    return { id, cause, citizenId, olderThan, removed, createdAt };
  }
}
