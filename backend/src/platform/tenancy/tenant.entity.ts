import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Transaction } from '../database/transaction.js';

export const AI_MODES = ['off', 'private', 'full'] as const;
export type AiMode = (typeof AI_MODES)[number];

export const TENANT_STATUSES = ['active', 'suspended', 'deleting'] as const;

@Entity('tenants')
export class TenantEntity {
  @PrimaryColumn('uuid')
  id!: string;

  @Column('text')
  name!: string;

  @Column('text')
  status!: (typeof TENANT_STATUSES)[number];

  @Column('text')
  aiMode!: AiMode;

  @Column('boolean')
  requiresTotp!: boolean;

  @Column('timestamptz')
  createdAt!: Date;
}

export function ownTenant(tx: Transaction): Promise<TenantEntity> {
  return tx.repository(TenantEntity).findOneByOrFail({ id: tx.tenantId });
}
