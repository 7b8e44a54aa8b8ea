import { ApiProperty } from '@nestjs/swagger';
import { MENTION_KINDS, type MentionKind } from '../../../citizens/index.js';
import { DisposalDto } from '../../retention/dto/disposal.dto.js';

const REASONS = ['legal_hold', 'not_ticked', 'uncertain'] as const;

export class LeftBehindDto {
  @ApiProperty({ type: String, enum: ['record', ...MENTION_KINDS] }) kind!: 'record' | MentionKind;
  @ApiProperty({ type: String, enum: REASONS }) reason!: (typeof REASONS)[number];
  @ApiProperty() count!: number;
  @ApiProperty({ type: [String], description: 'The records on which they stand' }) citizenIds!: string[];
}

export class ErasureResultDto extends DisposalDto {
  @ApiProperty({ description: 'How many records still hold the identity number' }) remainingRecords!: number;
  @ApiProperty({ type: [LeftBehindDto] }) left!: LeftBehindDto[];
}
