import { Column, Entity, PrimaryColumn } from 'typeorm';

/** A record as it was before a change. A trigger on `citizens` writes these rows. */
@Entity('citizen_versions')
export class CitizenVersionEntity {
  @Column('uuid') tenantId!: string;
  @PrimaryColumn('uuid') citizenId!: string;
  @PrimaryColumn('integer') version!: number;
  @Column('uuid', { nullable: true }) changeId!: string | null;
  /** The row of `citizens`, by column name and without its nulls. */
  @Column('jsonb') snapshot!: object;
}
