import { Column, Entity } from 'typeorm';
import { TenantRow } from '../../platform/database/tenant-row.js';
import type { Gender, Status, UnreadableCells } from './citizen-fields.js';

export const CHANGE_KINDS = [
  'create',
  'import',
  'edit',
  'fix',
  'merge',
  'delete',
  'restore',
  'undo',
] as const;
export type ChangeKind = (typeof CHANGE_KINDS)[number];

const optional = { nullable: true };

/** A stored record. Raising `version` makes the database keep the row as it was in `citizen_versions`. */
@Entity('citizens')
export class CitizenRow extends TenantRow {
  @Column('text', optional) externalId!: string | null;
  @Column('text', optional) givenName!: string | null;
  @Column('text', optional) familyName!: string | null;
  @Column('date', optional) birthDate!: string | null;
  @Column('text', optional) gender!: Gender | null;
  @Column('text', optional) motherName!: string | null;
  @Column('text', optional) fatherName!: string | null;
  @Column('text', optional) birthPlace!: string | null;
  @Column('text', optional) province!: string | null;
  @Column('text', optional) district!: string | null;
  @Column('text', optional) neighbourhood!: string | null;
  @Column('text', optional) address!: string | null;
  @Column('text', optional) postalCode!: string | null;
  @Column('text', optional) phone!: string | null;
  @Column('text', optional) email!: string | null;
  @Column('text', optional) occupation!: string | null;
  @Column('text') status!: Status;
  @Column('jsonb', optional) extra!: Record<string, string> | null;
  @Column('jsonb', optional) unreadable!: UnreadableCells | null;

  @Column('bytea', optional) nationalIdSealed!: Buffer | null;
  @Column('bytea', optional) nationalIdHash!: Buffer | null;
  @Column('boolean', optional) nationalIdValid!: boolean | null;

  @Column('text') nameKey!: string;
  @Column('text') familySort!: string;
  @Column('text') givenSort!: string;

  @Column('uuid', optional) sourceImportId!: string | null;
  @Column('integer', optional) sourceLine!: number | null;

  @Column('integer') version!: number;
  @Column('timestamptz') updatedAt!: Date;
  @Column('text') changeKind!: ChangeKind;
  /** The import, fix or merge whose values these are. An undo puts the earlier one back. */
  @Column('uuid', optional) changeId!: string | null;
  @Column('uuid', optional) changedBy!: string | null;

  /** Set for a record in the bin, and for one that was merged into another. */
  @Column('timestamptz', optional) deletedAt!: Date | null;
  @Column('uuid', optional) mergedInto!: string | null;
  /** Why the record must not be erased. */
  @Column('text', optional) legalHold!: string | null;
}
