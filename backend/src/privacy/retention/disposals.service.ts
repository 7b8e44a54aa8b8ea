import { Injectable } from '@nestjs/common';
import { z } from 'zod';
import { PersonalDataService } from '../../citizens/index.js';
import type { Context } from '../../platform/access/context.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import { newestFirst } from '../../platform/database/newest-first.js';
import { newId } from '../../platform/database/tenant-scoped.entity.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { mapPage, type Page, type PageQuery } from '../../platform/http/paging.js';
import { DISPOSAL_CAUSES, DisposalEntity } from './disposal.entity.js';

export const disposalSchema = z
  .object({
    id: z.string(),
    cause: z.enum(DISPOSAL_CAUSES),
    citizenId: z.string().nullable(),
    olderThan: z.date().nullable(),
    removed: z.array(z.object({ name: z.string(), title: z.string(), count: z.number() })),
    createdAt: z.date(),
  })
  .meta({ id: 'Disposal' });
export type Disposal = z.output<typeof disposalSchema>;

/** The append-only record of what was destroyed, when and why. It holds counts and no values. */
@Injectable()
export class DisposalsService {
  constructor(
    private readonly database: DatabaseService,
    private readonly personalData: PersonalDataService,
  ) {}

  async record(
    tx: Transaction,
    disposal: Omit<DisposalEntity, 'id' | 'tenantId' | 'createdAt'>,
  ): Promise<Disposal> {
    const row = { ...disposal, id: newId(), tenantId: tx.tenantId, createdAt: new Date() };
    await tx.repository(DisposalEntity).insert(row);
    return this.present(tx, row);
  }

  list(ctx: Context, query: PageQuery): Promise<Page<Disposal>> {
    return this.database.transaction(ctx, async (tx) =>
      mapPage(await newestFirst(tx.repository(DisposalEntity), query), (row) => this.present(tx, row)),
    );
  }

  private present(
    { language }: Context,
    { id, cause, citizenId, olderThan, counts, createdAt }: DisposalEntity,
  ): Disposal {
    const titleOf = (name: string): string =>
      this.personalData.holders.find((holder) => holder.name === name)?.title[language] ?? name;
    const removed = Object.entries(counts)
      .filter(([, count]) => count > 0)
      .map(([name, count]) => ({ name, title: titleOf(name), count }));
    return { id, cause, citizenId, olderThan, removed, createdAt };
  }
}
