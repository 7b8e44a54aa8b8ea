import { ApiProperty } from '@nestjs/swagger';
import { PageOf, PageQueryDto } from '../../../platform/http/page.dto.js';
import { EnumField } from '../../../platform/validation/index.js';
import { LABELS } from '../../chat.messages.js';
import { type Source, SOURCES } from '../../queries/plan.js';
import { VOTE_VALUES, type VoteValue } from '../entities/vote.entity.js';

export class VoteDto {
  @ApiProperty() id!: string;
  @ApiProperty({ enum: VOTE_VALUES }) value!: VoteValue;
  @ApiProperty({ type: String, nullable: true }) comment!: string | null;
  @ApiProperty() question!: string;
  @ApiProperty() answer!: string;
  @ApiProperty({ enum: SOURCES, nullable: true }) source!: Source | null;
  @ApiProperty({ type: String, nullable: true }) voterName!: string | null;
  @ApiProperty() createdAt!: Date;
}

export class VotePageDto extends PageOf(VoteDto) {}

export class VoteQueryDto extends PageQueryDto {
  @EnumField(VOTE_VALUES, { label: LABELS.vote, optional: true })
  value?: VoteValue;
}
