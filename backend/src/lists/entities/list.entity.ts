import { Column, Entity } from 'typeorm';
import { TenantScopedEntity } from '../../platform/database/tenant-scoped.entity.js';

@Entity('lists')
export class ListEntity extends TenantScopedEntity {
  @Column('text') name!: string;
  @Column('uuid', { nullable: true }) createdBy!: string | null;
  @Column('timestamptz', { nullable: true }) deletedAt!: Date | null;
}
