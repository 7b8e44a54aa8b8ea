import { Column, Entity } from 'typeorm';
import { TenantRow } from '../../platform/database/tenant-row.js';
import type { Source } from './query.schemas.js';

@Entity('chat_queries')
export class QueryRow extends TenantRow {
  @Column('uuid') askerId!: string;
  @Column('text') question!: string;
  @Column('text') title!: string;
  @Column('text') source!: Source;
  /** A `Plan`. TypeORM's types cannot follow a recursive filter. */
  @Column('json') plan!: object;
  @Column('integer') rowCount!: number;
}
