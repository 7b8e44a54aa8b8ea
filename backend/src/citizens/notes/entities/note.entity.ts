import { Column, Entity } from 'typeorm';
import { TenantScopedEntity } from '../../../platform/database/tenant-scoped.entity.js';

@Entity('notes')
export class NoteEntity extends TenantScopedEntity {
  @Column('uuid') citizenId!: string;
  @Column('uuid', { nullable: true }) authorId!: string | null;
  @Column('text') text!: string;
  @Column('integer') version!: number;
  @Column('timestamptz') updatedAt!: Date;
  @Column('timestamptz', { nullable: true }) deletedAt!: Date | null;
}
