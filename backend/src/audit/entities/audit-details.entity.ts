import { Column, Entity, PrimaryColumn } from 'typeorm';

/** The personal part of an event, which erasure and retention may remove. */
@Entity('audit_details')
export class AuditDetailsEntity {
  @PrimaryColumn('uuid') tenantId!: string;
  @PrimaryColumn('uuid') eventId!: string;
  @Column('bytea') salt!: Buffer;
  @Column('json') details!: object;
}
