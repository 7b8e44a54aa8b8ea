import { Column, Entity, PrimaryColumn } from 'typeorm';

/** An event of a conversation's latest answer, which is kept so that its stream can be resumed. */
@Entity('chat_events')
export class ChatEventEntity {
  @PrimaryColumn('uuid') messageId!: string;
  @PrimaryColumn('integer') id!: number;
  @Column('uuid') tenantId!: string;
  @Column('text') data!: string;
}
