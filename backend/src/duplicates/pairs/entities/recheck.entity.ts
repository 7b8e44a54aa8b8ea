import { Column, Entity, PrimaryColumn } from 'typeorm';

/** A record whose pairs are out of date. The table has no key and may list a record twice, but TypeORM needs one. */
@Entity('duplicate_rechecks')
export class RecheckEntity {
  @PrimaryColumn('uuid') tenantId!: string;
  @PrimaryColumn('uuid') citizenId!: string;
  /** A row that is done stays while a scan runs, because the scan may have read the record before it changed. */
  @Column('boolean') done!: boolean;
}
