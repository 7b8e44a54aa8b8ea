import { Column, Entity } from 'typeorm';
import { LimitIdColumn } from '../../../platform/database/limit-id.column.js';
import { TenantScopedEntity } from '../../../platform/database/tenant-scoped.entity.js';
import type { Source } from '../plan.js';

@Entity('chat_queries')
export class QueryEntity extends TenantScopedEntity {
  @Column('uuid') askerId!: string;
  @Column('text') question!: string;
  @Column('text') title!: string;
  @Column('text') source!: Source;
  /** A `Plan`. TypeORM's types cannot follow a recursive filter. */
  @Column('json') plan!: object;
  @Column('integer') rowCount!: number;
  @LimitIdColumn() limitId?: string | null;
}
