import { Column, Entity } from 'typeorm';
import { TenantRow } from '../platform/database/tenant-row.js';

@Entity('reports')
export class ReportRow extends TenantRow {
  @Column('uuid', { nullable: true }) authorId!: string | null;
  @Column('text') name!: string;
  /** A `ReportDefinition`. TypeORM's types cannot follow its recursive filter. */
  @Column('jsonb') definition!: object;
  @Column('integer') version!: number;
  @Column('timestamptz') updatedAt!: Date;
}
