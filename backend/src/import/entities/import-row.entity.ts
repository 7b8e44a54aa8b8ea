import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Outcome, Reason } from '../report/report.messages.js';
import type { RowFlag } from '../writer/row-flags.js';

/** A line of an import’s report. It holds codes and ids, and no value from the file. */
@Entity('import_rows')
export class ImportRowEntity {
  @PrimaryColumn('uuid') tenantId!: string;
  @PrimaryColumn('uuid') importId!: string;
  @PrimaryColumn('integer') line!: number;
  @Column('text') outcome!: Outcome;
  @Column('text', { nullable: true }) reason!: Reason | null;
  @Column('integer', { nullable: true }) firstLine!: number | null;
  @Column('text', { array: true, nullable: true }) flags!: RowFlag[] | null;
  @Column('uuid', { nullable: true }) citizenId!: string | null;
}
