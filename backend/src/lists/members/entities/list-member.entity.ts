import { Column, Entity, PrimaryColumn } from 'typeorm';

@Entity('list_members')
export class ListMemberEntity {
  @PrimaryColumn('uuid') tenantId!: string;
  @PrimaryColumn('uuid') listId!: string;
  @PrimaryColumn('uuid') citizenId!: string;
  @Column('timestamptz') addedAt!: Date;
  @Column('uuid', { nullable: true }) addedBy!: string | null;
  @Column('timestamptz', { nullable: true }) doneAt!: Date | null;
  @Column('uuid', { nullable: true }) doneBy!: string | null;
  /** The row of a removed member stays, so that adding them again brings back their tick. */
  @Column('timestamptz', { nullable: true }) removedAt!: Date | null;
  /** The merges that handed this row to another record. Undoing one hands it back. */
  @Column('uuid', { array: true }) mergeIds!: string[];
}
