import { Column, Entity, PrimaryColumn } from 'typeorm';

/** The own field that a header was last imported into. Only a hash of the header is kept. */
@Entity('remembered_headers')
export class RememberedHeaderEntity {
  @PrimaryColumn('uuid') tenantId!: string;
  @PrimaryColumn('text') headerHash!: string;
  @Column('text') fieldKey!: string;
  /** The import, or the bulk edit that made the field from an extra column. */
  @Column('uuid') changeId!: string;
}
