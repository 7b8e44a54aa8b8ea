import { Column, Entity, PrimaryColumn } from 'typeorm';

/** A live record that has at least one anomaly. */
@Entity('flagged_records')
export class FlaggedRecordEntity {
  @Column('uuid') tenantId!: string;
  @PrimaryColumn('uuid') citizenId!: string;
  /** One bit for each type of anomaly that the record has. */
  @Column('integer') bits!: number;
  @Column('integer') unreadableCells!: number;
  /** The oldest of the records that share this record's identity number. */
  @Column('uuid', { nullable: true }) firstHolder!: string | null;
}
