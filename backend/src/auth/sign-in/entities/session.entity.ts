import { Column, Entity } from 'typeorm';
import { TenantScopedEntity } from '../../../platform/database/tenant-scoped.entity.js';

/** One sign-in, with the refresh tokens that follow from it. Signing out deletes the row. */
@Entity('sessions')
export class SessionEntity extends TenantScopedEntity {
  @Column('uuid') userId!: string;
  /** How often the refresh token has been rotated. */
  @Column('integer') generation!: number;
  @Column('text', { nullable: true }) address!: string | null;
  @Column('text', { nullable: true }) userAgent!: string | null;
  @Column('timestamptz') refreshedAt!: Date;
  @Column('timestamptz') expiresAt!: Date;
}
