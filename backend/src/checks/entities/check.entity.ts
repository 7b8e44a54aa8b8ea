import { Column, Entity } from 'typeorm';
import { TenantScopedEntity } from '../../platform/database/tenant-scoped.entity.js';

/** A finished check. Its status, author and file name are those of its file, which has the same id. */
@Entity('checks')
export class CheckEntity extends TenantScopedEntity {
  /** A `ListedTable`, encrypted because a person's row may have been taken for the header. */
  @Column('bytea') tableSealed!: Buffer;
}
