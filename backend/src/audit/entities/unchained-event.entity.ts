import { Column, Entity, PrimaryColumn } from 'typeorm';

/** An event that is committed and waits to be linked into the chain. */
@Entity('audit_unchained')
export class UnchainedEventEntity {
  @PrimaryColumn('uuid') tenantId!: string;
  @PrimaryColumn('uuid') eventId!: string;
  @Column('bytea') signature!: Buffer;
}
