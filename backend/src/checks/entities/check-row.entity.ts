import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { LineVerdict, RowReason } from '../check-types.js';

@Entity('check_rows')
export class CheckRowEntity {
  @Column('uuid') tenantId!: string;
  @PrimaryColumn('uuid') checkId!: string;
  /** In a file of several lists, it also says which list. */
  @PrimaryColumn('integer') line!: number;
  @Column('text') verdict!: LineVerdict;
  @Column('text', { nullable: true }) reason!: RowReason | null;
  /** Set only while the verdict is `found`. The record may have been merged or deleted since. */
  @Column('uuid', { nullable: true }) citizenId!: string | null;
  @Column('integer', { nullable: true }) firstLine!: number | null;
  /** A person has decided on the row, which was `possible`. */
  @Column('boolean') isSettled!: boolean;
  /** A `RowContent`. Null for an ignored line, and after an erasure. */
  @Column('bytea', { nullable: true }) sealed!: Buffer | null;
}
