import { Column, Entity } from 'typeorm';
import type { StoredValues, UnreadableCells } from '../../../catalogue/index.js';
import { WithFieldColumns } from './field-columns.js';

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

/** A stored record. Raising `version` makes the database keep the row as it was in `citizen_versions`. */
@Entity('citizens')
export class CitizenEntity extends WithFieldColumns() {
  @Column('jsonb', { nullable: true }) extra!: Record<string, string> | null;
  @Column('jsonb', { nullable: true }) custom!: StoredValues | null;
  @Column('jsonb', { nullable: true }) unreadable!: UnreadableCells | null;
  /** Shared by the people who live together, and null where that is unknown. */
  @Column('uuid', { nullable: true }) householdId!: string | null;

  @Column('bytea', { nullable: true }) nationalIdSealed!: Buffer | null;
  @Column('bytea', { nullable: true }) nationalIdHash!: Buffer | null;
  @Column('boolean', { nullable: true }) nationalIdValid!: boolean | null;

  @Column('text') nameKey!: string;
  @Column('text') familySort!: string;
  @Column('text') givenSort!: string;
  @Column('text', { nullable: true }) birthPlaceKey!: string | null;
  @Column('text', { nullable: true }) neighbourhoodKey!: string | null;
  @Column('text', { nullable: true }) addressKey!: string | null;
  @Column('text', { nullable: true }) street!: string | null;
  @Column('text', { nullable: true }) streetKey!: string | null;
  @Column('text', { nullable: true }) door!: string | null;
  @Column('text', { nullable: true }) block!: string | null;
  @Column('text', { nullable: true }) flat!: string | null;
  @Column('boolean', { nullable: true }) lacksFlat!: boolean | null;
  @Column('text', { nullable: true }) addressNeighbourhoodKey!: string | null;
  /** The version of `derivedColumns` that wrote the columns above. */
  @Column('smallint', { nullable: true }) derivation!: number | null;

  @Column('uuid', { nullable: true }) sourceImportId!: string | null;
  @Column('integer', { nullable: true }) sourceLine!: number | null;

  @Column('integer') version!: number;
  @Column('timestamptz') updatedAt!: Date;
  @Column('text') changeKind!: ChangeKind;
  /** The import, fix or merge that wrote these values. An undo restores the previous id. */
  @Column('uuid', { nullable: true }) changeId!: string | null;
  @Column('uuid', { nullable: true }) changedBy!: string | null;

  /** Set for a record in the bin, and for one that was merged into another. */
  @Column('timestamptz', { nullable: true }) deletedAt!: Date | null;
  @Column('uuid', { nullable: true }) mergedInto!: string | null;
  /** Why the record must not be erased. */
  @Column('text', { nullable: true }) legalHold!: string | null;
}
