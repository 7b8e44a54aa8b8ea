import { Column, Entity } from 'typeorm';
import { TenantRow } from '../platform/database/tenant-row.js';
import type {
  Counts,
  Forecast,
  ImportError,
  ImportStatus,
  OnExisting,
  Progress,
  UndoCounts,
} from './import-types.js';
import type { Mapping } from './mapping/mapping.js';
import type { Overrides } from './table/analysis.js';
import type { Notice } from './table/notices.js';

const optional = { nullable: true };

@Entity('imports')
export class ImportRow extends TenantRow {
  @Column('uuid', optional) createdBy!: string | null;
  /** Null once an erasure has removed it. */
  @Column('text', optional) fileName!: string | null;
  @Column('integer') fileSize!: number;
  @Column('text') status!: ImportStatus;

  /** Rises with each change of the options, so that work for earlier ones is dropped. */
  @Column('integer') revision!: number;
  @Column('jsonb') options!: Overrides;
  /** A `Preview`, encrypted because it holds cells of the file. */
  @Column('bytea', optional) previewSealed!: Buffer | null;
  @Column('jsonb') mapping!: Mapping;
  @Column('jsonb') notices!: Notice[];
  @Column('jsonb', optional) forecast!: Forecast | null;

  @Column('text', optional) onExisting!: OnExisting | null;
  @Column('jsonb', optional) progress!: Progress | null;
  @Column('jsonb', optional) counts!: Counts | null;
  @Column('jsonb', optional) error!: ImportError | null;
  @Column('timestamptz', optional) startedAt!: Date | null;
  @Column('timestamptz', optional) finishedAt!: Date | null;

  @Column('boolean') isUndoing!: boolean;
  @Column('jsonb', optional) undoCounts!: UndoCounts | null;
  @Column('timestamptz', optional) undoneAt!: Date | null;
}
