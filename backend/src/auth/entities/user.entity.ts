import type { Language } from '@kutuk/locale/language';
import { Column, Entity } from 'typeorm';
import type { Role } from '../../platform/access/permissions.js';
import { TenantScopedEntity } from '../../platform/database/tenant-scoped.entity.js';
import type { ListLayout } from '../account/dto/list-layout.dto.js';
import type { StoredLimit } from '../limits/stored-limit.js';

@Entity('users')
export class UserEntity extends TenantScopedEntity {
  @Column('text') email!: string;
  @Column('text') name!: string;
  @Column('text') role!: Role;
  @Column('text') language!: Language;
  @Column('jsonb', { nullable: true }) listLayout!: ListLayout | null;
  @Column('boolean') active!: boolean;
  /** Null until an invited user chooses a password. */
  @Column('text', { nullable: true }) passwordHash!: string | null;
  /** Encrypted with the tenant's key. */
  @Column('bytea', { nullable: true }) totpSecret!: Buffer | null;
  @Column('boolean') totpEnabled!: boolean;
  /** The time step of the last code that was accepted, so that none works twice. */
  @Column('integer') totpLastStep!: number;
  @Column('text', { array: true }) recoveryCodeHashes!: string[];
  @Column('text', { nullable: true }) ssoSubject!: string | null;
  @Column('timestamptz', { nullable: true }) lastSignInAt!: Date | null;
  @Column('jsonb', { nullable: true }) accessLimit!: StoredLimit | null;
}
