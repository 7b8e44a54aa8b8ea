import { ApiProperty } from '@nestjs/swagger';
import { PageOf } from '../../../platform/http/page.dto.js';
import {
  type AnswerPart,
  AnswerPartDto,
  type Ending,
  ENDINGS,
  type Notice,
  NOTICES,
} from '../../answers/dto/chat-event.dto.js';
import { type Source, SOURCES } from '../../queries/plan.js';
import { VOTE_VALUES, type VoteValue } from '../../votes/entities/vote.entity.js';

export class ChatMessageDto {
  @ApiProperty() id!: string;
  @ApiProperty() position!: number;
  @ApiProperty({ description: 'The question' }) text!: string;

  @ApiProperty({
    type: String,
    nullable: true,
    description: 'The question as the model got it, if it was sent',
  })
  sentText!: string | null;

  @ApiProperty({
    type: [AnswerPartDto],
    description: 'Its answer. Empty while it is running: read the stream',
  })
  parts!: AnswerPart[];

  @ApiProperty({ enum: ['running', ...ENDINGS] }) status!: 'running' | Ending;
  @ApiProperty({ enum: SOURCES, nullable: true }) source!: Source | null;
  @ApiProperty({ enum: NOTICES, nullable: true }) notice!: Notice | null;
  @ApiProperty() creditsUsed!: number;
  @ApiProperty({ enum: VOTE_VALUES, nullable: true }) vote!: VoteValue | null;
  @ApiProperty() createdAt!: Date;
}

export class ChatMessagePageDto extends PageOf(ChatMessageDto) {}
