import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { Knowledge } from '../../matching/find-duplicates.js';

/** The weights and value frequencies that a tenant's last scan learned. */
@Entity('duplicate_knowledge')
export class KnowledgeEntity {
  @PrimaryColumn('uuid') tenantId!: string;
  @Column('json') knowledge!: Knowledge;
}
