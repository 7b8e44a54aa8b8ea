import { Column, Entity } from 'typeorm';
import { TenantScopedEntity } from '../../../platform/database/tenant-scoped.entity.js';

/** A decision that two records are different people. It has the id of their pair. */
@Entity('duplicate_dismissals')
export class DismissalEntity extends TenantScopedEntity {
  @Column('uuid') aId!: string;
  @Column('uuid') bId!: string;
  @Column('uuid', { nullable: true }) dismissedBy!: string | null;
  /** Set if a merge copied the decision to its kept record. Undoing that merge removes the copy. */
  @Column('uuid', { nullable: true }) mergeId!: string | null;
}
