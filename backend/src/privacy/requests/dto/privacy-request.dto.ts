import { ApiProperty } from '@nestjs/swagger';
import { PageOf, PageQueryDto } from '../../../platform/http/page.dto.js';
import { EnumField, IgnoresUnknownFields } from '../../../platform/validation/index.js';
import { LABELS } from '../../privacy.messages.js';
import { OUTCOMES, REQUEST_KINDS } from '../entities/request.entity.js';

export class PrivacyRequestDto {
  @ApiProperty() id!: string;
  @ApiProperty({ type: String, enum: REQUEST_KINDS }) kind!: (typeof REQUEST_KINDS)[number];
  @ApiProperty({ type: String, nullable: true }) citizenId!: string | null;
  @ApiProperty({ type: String, nullable: true, description: 'Null once the person has been erased' })
  applicant!: string | null;
  @ApiProperty({ type: String, nullable: true }) description!: string | null;
  @ApiProperty() receivedOn!: string;
  @ApiProperty() dueOn!: string;
  @ApiProperty() overdue!: boolean;
  @ApiProperty({ type: String, enum: OUTCOMES, nullable: true }) outcome!: (typeof OUTCOMES)[number] | null;
  @ApiProperty({ type: String, nullable: true }) reasons!: string | null;
  @ApiProperty({ type: Date, nullable: true }) closedAt!: Date | null;
}

export class PrivacyRequestPageDto extends PageOf(PrivacyRequestDto) {}

export class OpenRequestsDto {
  @ApiProperty() open!: number;
  @ApiProperty() overdue!: number;
  @ApiProperty({ type: String, nullable: true, description: 'The earliest day on which an open one is due' })
  firstDueOn!: string | null;
}

@IgnoresUnknownFields()
export class PrivacyRequestQueryDto extends PageQueryDto {
  @EnumField(['open', 'closed'], { label: LABELS.state, optional: true })
  state?: 'open' | 'closed';
}
