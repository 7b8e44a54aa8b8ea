import { Column, Entity } from 'typeorm';
import { RETENTION_CATEGORIES } from '../../../citizens/index.js';
import { TenantScopedEntity } from '../../../platform/database/tenant-scoped.entity.js';

export const DISPOSAL_CAUSES = ['erasure', ...RETENTION_CATEGORIES] as const;

@Entity('disposals')
export class DisposalEntity extends TenantScopedEntity {
  @Column('text') cause!: (typeof DISPOSAL_CAUSES)[number];
  @Column('uuid', { nullable: true }) citizenId!: string | null;
  @Column('timestamptz', { nullable: true }) olderThan!: Date | null;
  /** By the name of each holder of personal data. */
  @Column('jsonb') counts!: Record<string, number>;
}
