import { ApiProperty } from '@nestjs/swagger';
import { JOURNAL_STATES } from '../../../backup/index.js';

export class RestoreDto {
  @ApiProperty({ format: 'date-time', description: 'The moment that the register went back to' })
  backupAt!: string;

  @ApiProperty({ type: String, enum: JOURNAL_STATES }) journal!: (typeof JOURNAL_STATES)[number];

  @ApiProperty({ format: 'date-time', description: 'What was removed after this time may be back' })
  checkFrom!: string;

  @ApiProperty({ type: [String], description: 'Erased residents who are back, merged with someone else' })
  unerasedIds!: string[];
}

export class RestoreNoticeDto {
  @ApiProperty({ type: RestoreDto, required: false, description: 'Absent once an admin has reviewed it' })
  restore?: RestoreDto;
}
