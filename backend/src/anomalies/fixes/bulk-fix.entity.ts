import { Column, Entity } from 'typeorm';
import { TenantScopedEntity } from '../../platform/database/tenant-scoped.entity.js';
import type { FixKind, FixStatus } from './fix.schemas.js';

/** Its id is the `change_id` of the versions that it made. */
@Entity('bulk_fixes')
export class BulkFixEntity extends TenantScopedEntity {
  @Column('text') kind!: FixKind;
  @Column('text') status!: FixStatus;
  @Column('integer') changed!: number;
  @Column('integer') restored!: number;
  /** Where a running fix goes on after a crash. */
  @Column('uuid', { nullable: true }) lastCitizenId!: string | null;
  @Column('uuid', { nullable: true }) startedBy!: string | null;
}
