import { Column, Entity, PrimaryColumn } from 'typeorm';

/** Credits that are held for a model call that has not ended. The amount is in the ledger. */
@Entity('credit_reservations')
export class ReservationEntity {
  @PrimaryColumn('uuid') id!: string;
  @Column('uuid') tenantId!: string;
  @Column('timestamptz') leasedUntil!: Date;
}
