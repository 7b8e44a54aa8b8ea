import { Column, Entity } from 'typeorm';
import { TenantScopedEntity } from '../platform/database/tenant-scoped.entity.js';
import type { LedgerEntry } from './credit.schemas.js';

@Entity('credit_ledger')
export class LedgerEntity extends TenantScopedEntity {
  @Column('text') kind!: LedgerEntry['kind'];
  @Column('integer') amount!: number;
  @Column('uuid', { nullable: true }) actorId!: string | null;
  @Column('text', { nullable: true }) note!: string | null;
  @Column('uuid', { nullable: true }) reservationId!: string | null;
  @Column('text', { nullable: true }) feature!: string | null;
  @Column('date', { nullable: true }) day!: string | null;
}
