import { Column, Entity } from 'typeorm';
import { TenantScopedEntity } from '../../../platform/database/tenant-scoped.entity.js';
import type { Source } from '../../queries/plan.js';

export const VOTE_VALUES = ['up', 'down'] as const;
export type VoteValue = (typeof VOTE_VALUES)[number];

@Entity('chat_votes')
export class VoteEntity extends TenantScopedEntity {
  @Column('uuid', { nullable: true }) messageId!: string | null;
  @Column('uuid') voterId!: string;
  @Column('text') value!: VoteValue;
  @Column('text', { nullable: true }) comment!: string | null;
  @Column('text') question!: string;
  @Column('text') answer!: string;
  @Column('text', { nullable: true }) source!: Source | null;
}
