import { Column, Entity } from 'typeorm';
import { TenantRow } from '../../platform/database/tenant-row.js';
import type { Scope } from './api-key.schemas.js';

/** A revoked key's row stays, so that the audit trail can still name it. */
@Entity('api_keys')
export class ApiKeyRow extends TenantRow {
  @Column('text') name!: string;
  @Column('text', { array: true }) scopes!: Scope[];
  @Column('bytea') secretHash!: Buffer;
  @Column('timestamptz') expiresAt!: Date;
  @Column('timestamptz', { nullable: true }) revokedAt!: Date | null;
  @Column('timestamptz', { nullable: true }) lastUsedAt!: Date | null;
}
