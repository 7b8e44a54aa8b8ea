import { Column, Entity } from 'typeorm';
import { TenantScopedEntity } from '../../../platform/database/tenant-scoped.entity.js';

/** An invitation or reset link that has not been used. A user has at most one. */
@Entity('account_links')
export class PasswordLinkEntity extends TenantScopedEntity {
  @Column('uuid') userId!: string;
  @Column('bytea') secretHash!: Buffer;
  @Column('timestamptz') expiresAt!: Date;
  /** The admin who made it, or null when a command on the server did. */
  @Column('uuid', { nullable: true }) createdBy!: string | null;
}
