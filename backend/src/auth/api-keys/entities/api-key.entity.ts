import { Column, Entity } from 'typeorm';
import { TenantScopedEntity } from '../../../platform/database/tenant-scoped.entity.js';
import type { StoredLimit } from '../../limits/stored-limit.js';
import type { Scope } from '../scopes.js';

/** A revoked key's row stays, so that the audit trail can still name it. */
@Entity('api_keys')
export class ApiKeyEntity extends TenantScopedEntity {
  @Column('text') name!: string;
  @Column('text', { array: true }) scopes!: Scope[];
  @Column('bytea') secretHash!: Buffer;
  @Column('timestamptz') expiresAt!: Date;
  @Column('timestamptz', { nullable: true }) revokedAt!: Date | null;
  @Column('timestamptz', { nullable: true }) lastUsedAt!: Date | null;
  /** Null only for a key from before this was stored, if the audit trail did not name its creator. */
  @Column('uuid', { nullable: true }) createdBy!: string | null;
  @Column('jsonb', { nullable: true }) accessLimit!: StoredLimit | null;
}
