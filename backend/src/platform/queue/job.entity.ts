import { Column, Entity } from 'typeorm';
import type { Context } from '../access/context.js';
import { TenantScopedEntity } from '../database/tenant-scoped.entity.js';

/** The outbox: a job is written with the change that asks for it, and stays until it is done. */
@Entity('jobs')
export class JobEntity extends TenantScopedEntity {
  @Column('text')
  name!: string;

  @Column('jsonb')
  payload!: object;

  @Column('jsonb')
  context!: Context;

  @Column('integer')
  attempts!: number;

  @Column('timestamptz', { nullable: true })
  failedAt!: Date | null;

  @Column('text', { nullable: true })
  failure!: string | null;
}
