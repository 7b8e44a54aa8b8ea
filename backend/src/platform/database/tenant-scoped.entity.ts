import { Column, PrimaryColumn } from 'typeorm';

export { v7 as newId } from 'uuid';

/** The columns of every tenant's row. Ids come from `newId`, so their order is the order of creation. */
export abstract class TenantScopedEntity {
  @PrimaryColumn('uuid')
  id!: string;

  /** The database fills it in. */
  @Column('uuid')
  tenantId!: string;

  @Column('timestamptz')
  createdAt!: Date;
}
