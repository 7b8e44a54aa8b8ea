import { Column, Entity } from 'typeorm';
import { LimitIdColumn } from '../../platform/database/limit-id.column.js';
import { TenantScopedEntity } from '../../platform/database/tenant-scoped.entity.js';
import type {
  Counts,
  Forecast,
  ImportError,
  ImportStatus,
  OnExisting,
  Progress,
  Purpose,
  UndoCounts,
} from '../import-types.js';
import type { Mapping } from '../mapping/mapping.js';
import type { Overrides } from '../table/analysis.js';
import type { Notice } from '../table/notices.js';

@Entity('imports')
export class ImportEntity extends TenantScopedEntity {
  @Column('uuid', { nullable: true }) createdBy!: string | null;
  /** Null once an erasure has removed it. */
  @Column('text', { nullable: true }) fileName!: string | null;
  @Column('integer') fileSize!: number;
  @Column('text') purpose!: Purpose;
  @Column('text') status!: ImportStatus;

  /** Rises with each change of the options, so that work for earlier ones is dropped. */
  @Column('integer') revision!: number;
  @Column('jsonb') options!: Overrides;
  /** A `Preview`, encrypted because it holds cells of the file. */
  @Column('bytea', { nullable: true }) previewSealed!: Buffer | null;
  @Column('jsonb') mapping!: Mapping;
  @Column('jsonb') notices!: Notice[];
  @Column('jsonb', { nullable: true }) forecast!: Forecast | null;

  @Column('text', { nullable: true }) onExisting!: OnExisting | null;
  @Column('jsonb', { nullable: true }) progress!: Progress | null;
  @Column('jsonb', { nullable: true }) counts!: Counts | null;
  @Column('jsonb', { nullable: true }) error!: ImportError | null;
  @Column('timestamptz', { nullable: true }) startedAt!: Date | null;
  @Column('timestamptz', { nullable: true }) finishedAt!: Date | null;

  @Column('boolean') isUndoing!: boolean;
  @Column('jsonb', { nullable: true }) undoCounts!: UndoCounts | null;
  @Column('timestamptz', { nullable: true }) undoneAt!: Date | null;
  @LimitIdColumn() limitId?: string | null;
}
