import type { Language } from '@kutuk/locale/language';
import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { FallbackReason } from '../../../ai/index.js';

/** The model's briefing in one language. It is written from counts, and holds nothing personal. */
@Entity('briefings')
export class BriefingEntity {
  @PrimaryColumn('uuid') tenantId!: string;
  @PrimaryColumn('text') language!: Language;
  @Column('text', { nullable: true }) text!: string | null;
  /** What the text was written from, as JSON. */
  @Column('text', { nullable: true }) facts!: string | null;
  @Column('text', { nullable: true }) registerVersion!: string | null;
  @Column('timestamptz', { nullable: true }) generatedAt!: Date | null;
  /** Why the last attempt gave no text. */
  @Column('text', { nullable: true }) fallback!: FallbackReason | null;
  @Column('boolean') isWriting!: boolean;
  /** No job is started before this time. Whoever starts one moves it forward, so that nobody else does. */
  @Column('timestamptz') dueAt!: Date;
  @Column('timestamptz') readAt!: Date;
}
