import { Column, Entity } from 'typeorm';
import { LimitIdColumn } from '../../platform/database/limit-id.column.js';
import { TenantScopedEntity } from '../../platform/database/tenant-scoped.entity.js';

@Entity('reports')
export class ReportEntity extends TenantScopedEntity {
  @Column('uuid', { nullable: true }) authorId!: string | null;
  @Column('text') name!: string;
  /** A `ReportDefinition`. TypeORM's types cannot follow its recursive filter. */
  @Column('jsonb') definition!: object;
  @Column('integer') version!: number;
  @Column('timestamptz') updatedAt!: Date;
  @LimitIdColumn() limitId?: string | null;
}
