import { Column, Entity } from 'typeorm';
import { TenantRow } from '../../platform/database/tenant-row.js';

export const SCAN_STATUSES = ['running', 'done', 'failed'] as const;

@Entity('duplicate_scans')
export class ScanRow extends TenantRow {
  /** A scan that waits for its turn counts as running. */
  @Column('text') status!: (typeof SCAN_STATUSES)[number];
  @Column('double precision') progress!: number;
  @Column('integer', { nullable: true }) records!: number | null;
  @Column('timestamptz', { nullable: true }) finishedAt!: Date | null;
}
