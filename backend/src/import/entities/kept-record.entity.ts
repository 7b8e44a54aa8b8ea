import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { KeptReason } from '../import-types.js';

/** A record that the undo of an import left as it was. */
@Entity('import_kept_records')
export class KeptRecordEntity {
  @PrimaryColumn('uuid') tenantId!: string;
  @PrimaryColumn('uuid') importId!: string;
  @PrimaryColumn('uuid') citizenId!: string;
  @Column('text') reason!: KeptReason;
}
