import { Column, Entity, PrimaryColumn } from 'typeorm';

/** The signed end of a tenant’s chain, which shows whether the last links were removed. */
@Entity('audit_heads')
export class AuditHeadEntity {
  @PrimaryColumn('uuid') tenantId!: string;
  @Column('bigint') position!: number;
  @Column('bytea') hash!: Buffer;
  @Column('bytea') signature!: Buffer;
}
