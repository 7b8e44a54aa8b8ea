import { Column, Entity } from 'typeorm';
import { TenantScopedEntity } from '../../platform/database/tenant-scoped.entity.js';

@Entity('chat_votes')
export class VoteEntity extends TenantScopedEntity {
  @Column('uuid', { nullable: true }) messageId!: string | null;
  @Column('uuid') voterId!: string;
  @Column('text') value!: 'up' | 'down';
  @Column('text', { nullable: true }) comment!: string | null;
  @Column('text') question!: string;
  @Column('text') answer!: string;
  @Column('text', { nullable: true }) source!: 'rules' | 'model' | null;
}
