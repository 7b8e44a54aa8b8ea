import { Column, Entity, PrimaryColumn } from 'typeorm';

/** A day's last measurement of the register's quality. */
@Entity('quality_days')
export class QualityDayEntity {
  @Column('uuid') tenantId!: string;
  @PrimaryColumn('date') day!: string;
  @Column('double precision') score!: number;
  @Column('integer') records!: number;
  @Column('integer') affected!: number;
}
