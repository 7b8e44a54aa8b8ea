import { Column, Entity } from 'typeorm';
import { TenantRow } from '../platform/database/tenant-row.js';
import type { LedgerEntry } from './credit.schemas.js';

@Entity('credit_ledger')
export class LedgerRow extends TenantRow {
  @Column('text') kind!: LedgerEntry['kind'];
  @Column('integer') amount!: number;
  @Column('uuid', { nullable: true }) actorId!: string | null;
  @Column('text', { nullable: true }) note!: string | null;
  @Column('uuid', { nullable: true }) reservationId!: string | null;
  @Column('text', { nullable: true }) feature!: string | null;
  @Column('date', { nullable: true }) day!: string | null;
}
