import { Column, Entity } from 'typeorm';
import { LimitIdColumn } from '../../../platform/database/limit-id.column.js';
import { TenantScopedEntity } from '../../../platform/database/tenant-scoped.entity.js';
import type { ErrorCode } from '../../providers/model-error.js';
import type { SendingMode } from '../../redaction/redactor.js';

@Entity('model_calls')
export class ModelCallEntity extends TenantScopedEntity {
  @Column('uuid', { nullable: true }) actorId!: string | null;
  @Column('text') prompt!: string;
  @Column('integer') version!: number;
  @Column('text') mode!: SendingMode;
  @Column('text') provider!: string;
  @Column('text') model!: string;
  /** The body as it was posted. Null once erasure or retention has removed it. */
  @Column('text', { nullable: true, select: false }) request!: string | null;
  @Column('text', { nullable: true, select: false }) reply!: string | null;
  /** A call whose process died stays `unfinished`. */
  @Column('text') outcome!: 'unfinished' | 'ok' | ErrorCode;
  @Column('integer') inputTokens!: number;
  @Column('integer') cachedTokens!: number;
  @Column('integer') outputTokens!: number;
  @Column('integer', { nullable: true }) durationMs!: number | null;
  @Column('double precision', { nullable: true }) costUsd!: number | null;
  @Column('integer') credits!: number;
  @LimitIdColumn() limitId?: string | null;
}
