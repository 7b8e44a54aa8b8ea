import { Column, Entity, PrimaryColumn } from 'typeorm';

/** An event. It is never changed, and it holds no personal value. */
@Entity('audit_events')
export class AuditEventEntity {
  @PrimaryColumn('uuid') tenantId!: string;
  @PrimaryColumn('uuid') id!: string;
  @Column('text') type!: string;
  @Column('text') actorKind!: string;
  @Column('uuid', { nullable: true }) actorId!: string | null;
  @Column('uuid', { nullable: true }) subjectId!: string | null;
  @Column('text', { nullable: true }) address!: string | null;
  @Column('text') requestId!: string;
  @Column('json') facts!: object;
  @Column('bytea', { nullable: true }) detailsDigest!: Buffer | null;
  @Column('bytea') signature!: Buffer;
  @Column('timestamptz') createdAt!: Date;
}
