import { Column, Entity, PrimaryColumn } from 'typeorm';

export const KEY_PURPOSES = ['data', 'lookup', 'audit'] as const;

/** One of a tenant's keys, encrypted with the master key. */
@Entity('tenant_keys')
export class TenantKeyEntity {
  @PrimaryColumn('uuid') tenantId!: string;
  @PrimaryColumn('text') purpose!: (typeof KEY_PURPOSES)[number];
  @PrimaryColumn('integer') version!: number;
  @Column('bytea') wrapped!: Buffer;
}
