import { Column, Entity } from 'typeorm';
import { TenantScopedEntity } from '../../../platform/database/tenant-scoped.entity.js';

export const REQUEST_KINDS = ['access', 'correction', 'erasure', 'objection', 'other'] as const;
export const OUTCOMES = ['fulfilled', 'partly', 'refused'] as const;

/** What a resident asked for under KVKK art. 11 or GDPR art. 15 to 21. Erasure empties its texts. */
@Entity('privacy_requests')
export class RequestEntity extends TenantScopedEntity {
  @Column('text') kind!: (typeof REQUEST_KINDS)[number];
  @Column('uuid', { nullable: true }) citizenId!: string | null;
  @Column('text', { nullable: true }) applicant!: string | null;
  @Column('text', { nullable: true }) description!: string | null;
  @Column('date') receivedOn!: string;
  @Column('date') dueOn!: string;
  @Column('text', { nullable: true }) outcome!: (typeof OUTCOMES)[number] | null;
  @Column('text', { nullable: true }) reasons!: string | null;
  @Column('timestamptz', { nullable: true }) closedAt!: Date | null;
}
