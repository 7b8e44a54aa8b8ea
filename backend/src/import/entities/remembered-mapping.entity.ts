import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Combination } from '../mapping/combination.js';
import type { Mapping } from '../mapping/mapping.js';

/** The mapping with which a set of headers was last imported. Only a hash of the headers is kept. */
@Entity('remembered_mappings')
export class RememberedMappingEntity {
  @PrimaryColumn('uuid') tenantId!: string;
  @PrimaryColumn('text') signature!: string;
  @Column('uuid') importId!: string;
  @Column('jsonb') mapping!: Mapping;
  @Column('jsonb') extraColumns!: number[];
  /** Null where the suggested ones were taken, so that they are suggested afresh. */
  @Column('jsonb', { nullable: true }) combinations!: Combination[] | null;
}
