import { Column, Entity } from 'typeorm';
import { TenantScopedEntity } from '../../../platform/database/tenant-scoped.entity.js';
import type { AnomalyType } from '../../rules/anomaly-types.js';

@Entity('anomaly_dismissals')
export class AnomalyDismissalEntity extends TenantScopedEntity {
  @Column('uuid') citizenId!: string;
  @Column('text') type!: AnomalyType;
  /** A digest of the dismissed values. The dismissal is valid only while the record still has them. */
  @Column('bytea') fingerprint!: Buffer;
  @Column('text') reason!: string;
  @Column('uuid', { nullable: true }) dismissedBy!: string | null;
}
