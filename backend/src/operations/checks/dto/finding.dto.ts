import { ApiProperty } from '@nestjs/swagger';
import { FINDING_STATUSES, type FindingStatus } from '../../../doctor/index.js';

export class FindingDto {
  @ApiProperty({ description: 'The check’s name, such as `disk`. A check may have several findings' })
  check!: string;

  @ApiProperty() title!: string;
  @ApiProperty({ type: String, enum: FINDING_STATUSES }) status!: FindingStatus;
  @ApiProperty() message!: string;
  @ApiProperty({ required: false, description: 'What to do' }) advice?: string;
  @ApiProperty({ required: false, description: 'The cause in the system’s own words' }) detail?: string;
}

export class FindingsDto {
  @ApiProperty({ description: 'False if any finding is a problem' }) ok!: boolean;
  @ApiProperty({ type: [FindingDto] }) findings!: FindingDto[];
}
