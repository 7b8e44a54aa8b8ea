import { Column, Entity } from 'typeorm';
import { TenantScopedEntity } from '../../platform/database/tenant-scoped.entity.js';

/** The entries that give credits or take unused ones back, as opposed to those of a model call. */
export const GRANT_KINDS = ['opening', 'top_up', 'allowance', 'lapse'] as const;
export type GrantKind = (typeof GRANT_KINDS)[number];

export const LEDGER_KINDS = [...GRANT_KINDS, 'reserve', 'settle', 'refund'] as const;
export type LedgerKind = (typeof LEDGER_KINDS)[number];

@Entity('credit_ledger')
export class LedgerEntryEntity extends TenantScopedEntity {
  @Column('text') kind!: LedgerKind;
  @Column('integer') amount!: number;
  @Column('uuid', { nullable: true }) actorId!: string | null;
  @Column('text', { nullable: true }) note!: string | null;
  @Column('uuid', { nullable: true }) reservationId!: string | null;
  @Column('text', { nullable: true }) feature!: string | null;
  @Column('date', { nullable: true }) day!: string | null;
}
