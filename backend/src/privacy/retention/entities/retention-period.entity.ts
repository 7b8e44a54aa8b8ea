import { Column, Entity, PrimaryColumn } from 'typeorm';

@Entity('retention_periods')
export class RetentionPeriodEntity {
  @PrimaryColumn('uuid') tenantId!: string;
  @PrimaryColumn('text') category!: string;
  @Column('integer') days!: number;
}
