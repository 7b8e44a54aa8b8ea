import type { Language } from '@kutuk/locale/language';
import { Column, Entity } from 'typeorm';
import { TenantScopedEntity } from '../../../platform/database/tenant-scoped.entity.js';
import type { AiMode } from '../../../platform/tenancy/tenant.entity.js';
import type { Question } from '../../../questions/index.js';
import type { AnswerPart, Ending, Notice } from '../../answers/dto/chat-event.dto.js';
import type { Source } from '../../queries/plan.js';

/** A question together with its answer. */
@Entity('chat_messages')
export class ChatMessageEntity extends TenantScopedEntity {
  @Column('uuid') chatId!: string;
  @Column('uuid') ownerId!: string;
  @Column('integer') position!: number;
  @Column('text') text!: string;
  /** The question as the model got it. Null if it was never sent. */
  @Column('text', { nullable: true }) sentText!: string | null;
  @Column('text') language!: Language;
  @Column('text') aiMode!: AiMode;
  @Column('text') status!: 'running' | Ending;
  @Column('json') parts!: AnswerPart[];
  /** How the rules read the question. Its `notUnderstood` is empty if they answered it. */
  @Column('json', { nullable: true }) reading!: Question | null;
  @Column('text', { nullable: true }) source!: Source | null;
  @Column('text', { nullable: true }) notice!: Notice | null;
  @Column('integer') creditsUsed!: number;
  /** Asks the process that is writing the answer to stop it. */
  @Column('boolean') stopRequested!: boolean;
  /** The last heartbeat of the process that is writing the answer. */
  @Column('timestamptz') aliveAt!: Date;
}
