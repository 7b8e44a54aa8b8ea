import { Column, Entity } from 'typeorm';
import { TenantScopedEntity } from '../../../platform/database/tenant-scoped.entity.js';

/** Holds no personal value. An undo restores the records from their earlier versions, which it finds by this row's id. */
@Entity('merges')
export class MergeEntity extends TenantScopedEntity {
  @Column('uuid') keepId!: string;
  @Column('uuid') removeId!: string;
  /** The notes that moved to the kept record. */
  @Column('uuid', { array: true }) noteIds!: string[];
  @Column('uuid', { nullable: true }) batchId!: string | null;
  @Column('uuid', { nullable: true }) mergedBy!: string | null;
  @Column('timestamptz', { nullable: true }) undoneAt!: Date | null;
}
