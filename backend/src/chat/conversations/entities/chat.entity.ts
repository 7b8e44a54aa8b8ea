import { Column, Entity } from 'typeorm';
import { LimitIdColumn } from '../../../platform/database/limit-id.column.js';
import { TenantScopedEntity } from '../../../platform/database/tenant-scoped.entity.js';
import type { Summary } from '../../answers/answer.js';

@Entity('chats')
export class ChatEntity extends TenantScopedEntity {
  @Column('uuid') ownerId!: string;
  @Column('text', { nullable: true }) title!: string | null;
  @Column('json', { nullable: true }) summary!: Summary | null;
  /** The personal values that were hidden from the model, by their placeholder. */
  @Column('json', { nullable: true }) placeholders!: Record<string, string> | null;
  @Column('integer') lastPosition!: number;
  /** The id of the last event of the last answer that has ended. */
  @Column('integer') lastEventId!: number;
  @Column('timestamptz') updatedAt!: Date;
  @LimitIdColumn() limitId?: string | null;
}
