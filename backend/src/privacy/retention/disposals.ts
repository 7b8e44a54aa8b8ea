import { Injectable } from '@nestjs/common';
import { z } from 'zod';
import { PersonalData } from '../../citizens/personal-data/personal-data.js';
import type { Context } from '../../platform/access/context.js';
import { Database } from '../../platform/database/database.js';
import { newestFirst } from '../../platform/database/newest-first.js';
import { newId } from '../../platform/database/tenant-row.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { mapPage, type Page, type PageQuery } from '../../platform/http/paging.js';
import { DISPOSAL_CAUSES, DisposalRow } from './disposal.entity.js';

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
export class Disposals {
  constructor(
    private readonly database: Database,
    private readonly personalData: PersonalData,
  ) {}

  async record(
    tx: Transaction,
    disposal: Omit<DisposalRow, 'id' | 'tenantId' | 'createdAt'>,
  ): Promise<Disposal> {
    const row = { ...disposal, id: newId(), tenantId: tx.tenantId, createdAt: new Date() };
    await tx.repository(DisposalRow).insert(row);
    return this.present(tx, row);
  }

  list(ctx: Context, query: PageQuery): Promise<Page<Disposal>> {
    return this.database.transaction(ctx, async (tx) =>
      mapPage(await newestFirst(tx.repository(DisposalRow), query), (row) => this.present(tx, row)),
    );
  }

  private present(
    { language }: Context,
    { id, cause, citizenId, olderThan, counts, createdAt }: DisposalRow,
  ): Disposal {
    const titleOf = (name: string): string =>
      this.personalData.holders.find((holder) => holder.name === name)?.title[language] ?? name;
    const removed = Object.entries(counts)
      .filter(([, count]) => count > 0)
      .map(([name, count]) => ({ name, title: titleOf(name), count }));
    return { id, cause, citizenId, olderThan, removed, createdAt };
  }
}
