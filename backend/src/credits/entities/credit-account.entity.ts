import { Column, Entity, PrimaryColumn } from 'typeorm';

@Entity('credit_accounts')
export class CreditAccountEntity {
  @PrimaryColumn('uuid') tenantId!: string;
  /** TypeORM reads a bigint as text. */
  @Column('bigint', { transformer: { from: Number, to: (value: unknown) => value } }) balance!: number;
  @Column('integer', { nullable: true }) dailyCap!: number | null;
  @Column('text', { nullable: true }) planName!: string | null;
  @Column('integer') monthlyAllowance!: number;
  /** The month (`YYYY-MM`) for which `allowanceGranted` credits were given, at `allowanceSince`. */
  @Column('text', { nullable: true }) allowanceMonth!: string | null;
  @Column('integer') allowanceGranted!: number;
  @Column('timestamptz', { nullable: true }) allowanceSince!: Date | null;
}
