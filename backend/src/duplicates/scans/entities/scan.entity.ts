import { Column, Entity } from 'typeorm';
import { TenantScopedEntity } from '../../../platform/database/tenant-scoped.entity.js';

export const SCAN_STATUSES = ['running', 'done', 'failed'] as const;
export type ScanStatus = (typeof SCAN_STATUSES)[number];

@Entity('duplicate_scans')
export class ScanEntity extends TenantScopedEntity {
  /** A scan that waits for its turn counts as running. */
  @Column('text') status!: ScanStatus;
  @Column('double precision') progress!: number;
  @Column('integer', { nullable: true }) records!: number | null;
  @Column('timestamptz', { nullable: true }) finishedAt!: Date | null;
  /** Whether judging only the records that changed would answer this scan. */
  @Column('boolean') changesOnly!: boolean;
  /** The import that the scan follows. No trigger notes the records that an import creates. */
  @Column('uuid', { nullable: true }) importId!: string | null;
}
