import { Column, Entity } from 'typeorm';
import { TenantScopedEntity } from '../../../platform/database/tenant-scoped.entity.js';

export const FIX_KINDS = ['garbled_letters', 'implied_province'] as const;
export type FixKind = (typeof FIX_KINDS)[number];

export const FIX_STATUSES = ['running', 'done', 'failed', 'undoing', 'undone'] as const;
export type FixStatus = (typeof FIX_STATUSES)[number];

/** One run of a bulk fix. Its id is the `change_id` of the record versions that it wrote. */
@Entity('bulk_fixes')
export class BulkFixEntity extends TenantScopedEntity {
  @Column('text') kind!: FixKind;
  @Column('text') status!: FixStatus;
  @Column('integer') changed!: number;
  @Column('integer') restored!: number;
  /** The record after which a running fix resumes. */
  @Column('uuid', { nullable: true }) lastCitizenId!: string | null;
  @Column('uuid', { nullable: true }) startedBy!: string | null;
}
