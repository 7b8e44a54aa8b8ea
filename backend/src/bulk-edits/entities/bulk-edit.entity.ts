import type { Localized } from '@kutuk/locale/language';
import { Column, Entity } from 'typeorm';
import { LimitIdColumn } from '../../platform/database/limit-id.column.js';
import { TenantScopedEntity } from '../../platform/database/tenant-scoped.entity.js';

export const BULK_EDIT_STATUSES = ['running', 'done', 'failed', 'undoing', 'undone'] as const;
export type BulkEditStatus = (typeof BULK_EDIT_STATUSES)[number];

/** One change to many records. Its id is the `change_id` of the versions that it wrote. */
@Entity('bulk_edits')
export class BulkEditEntity extends TenantScopedEntity {
  @Column('text') kind!: string;
  @Column('text') status!: BulkEditStatus;
  /** The keys of the fields that it changes. */
  @Column('text', { array: true }) fields!: string[];

  /** What was asked for, and the records that were selected by hand. Both are cleared once the edit has run. */
  @Column('jsonb', { nullable: true }) request!: object | null;
  @Column('uuid', { array: true, nullable: true, select: false }) citizenIds!: string[] | null;

  @Column('jsonb', { nullable: true }) undoNotes!: Record<string, string> | null;

  /** The progress of the edit, or of its undo. `total` is null until the job has counted. */
  @Column('integer', { nullable: true }) total!: number | null;
  @Column('integer') processed!: number;

  @Column('integer') changed!: number;
  @Column('integer') restored!: number;
  @Column('jsonb', { nullable: true }) failure!: Localized | null;
  @Column('uuid', { nullable: true }) startedBy!: string | null;
  @LimitIdColumn() limitId?: string | null;
}
