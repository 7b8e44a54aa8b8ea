import { Column, Entity } from 'typeorm';
import type { Choice, FieldType, OwnField, Slot } from '../../../catalogue/index.js';
import { TenantScopedEntity } from '../../../platform/database/tenant-scoped.entity.js';

@Entity('own_fields')
export class OwnFieldEntity extends TenantScopedEntity implements OwnField {
  @Column('text') key!: string;
  @Column('text') label!: string;
  @Column('text') type!: FieldType;
  @Column('text') slot!: string;
  @Column('jsonb') choices!: readonly Choice[];
  @Column('jsonb') formerSlots!: readonly Slot[];
  @Column('boolean') sensitive!: boolean;
  @Column('integer') position!: number;
  @Column('timestamptz', { nullable: true }) retiredAt!: Date | null;
}
