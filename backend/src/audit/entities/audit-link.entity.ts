import { Column, Entity, PrimaryColumn } from 'typeorm';

/** The place of an event in the chain. Its hash covers every earlier link. */
@Entity('audit_links')
export class AuditLinkEntity {
  @PrimaryColumn('uuid') tenantId!: string;
  @PrimaryColumn('bigint') position!: number;
  @Column('uuid') eventId!: string;
  @Column('bytea') hash!: Buffer;
}
