import { Column, Entity } from 'typeorm';
import { TenantScopedEntity } from '../../../platform/database/tenant-scoped.entity.js';

/** Holds ids, versions and field names, and no personal value. */
export interface PlannedMerge {
  keepId: string;
  removeId: string;
  keepVersion: number;
  removeVersion: number;
  take: string[];
}

/** A bulk merge that has not ended yet. Its id is the `batchId` of its merges. */
@Entity('pending_bulk_merges')
export class PendingBulkMergeEntity extends TenantScopedEntity {
  /** The number of pairs in the request, including those for which no merge was planned. */
  @Column('integer') requested!: number;
  @Column('jsonb') planned!: PlannedMerge[];
  /** How many of the planned merges have been made or skipped. */
  @Column('integer') attempted!: number;
}
