import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Caution, Match, Verdict } from '../../matching/judge.js';

/** Two records that may be one person. The id is derived from theirs, so it stays the same from scan to scan. */
@Entity('duplicate_pairs')
export class PairEntity {
  @PrimaryColumn('uuid') id!: string;
  @Column('uuid') tenantId!: string;
  @Column('uuid') aId!: string;
  @Column('uuid') bId!: string;
  @Column('double precision') weight!: number;
  @Column('text') verdict!: Verdict;
  @Column('text', { nullable: true }) caution!: Caution | null;
  @Column('json') evidence!: Match['evidence'];
}
