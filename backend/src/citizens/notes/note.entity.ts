import { Column, Entity } from 'typeorm';
import { TenantRow } from '../../platform/database/tenant-row.js';

@Entity('notes')
export class NoteRow extends TenantRow {
  @Column('uuid') citizenId!: string;
  @Column('uuid', { nullable: true }) authorId!: string | null;
  @Column('text') text!: string;
  @Column('integer') version!: number;
  @Column('timestamptz') updatedAt!: Date;
  @Column('timestamptz', { nullable: true }) deletedAt!: Date | null;
}
