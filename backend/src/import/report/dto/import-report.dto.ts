import { ApiProperty } from '@nestjs/swagger';
import { PageOf } from '../../../platform/http/page.dto.js';
import { ImportMessageDto } from '../../dto/import-message.dto.js';
import { KEPT_REASONS, type KeptReason } from '../../import-types.js';
import { type Outcome, OUTCOMES } from '../report.messages.js';

export class ImportedRecordDto {
  @ApiProperty() id!: string;
  @ApiProperty() name!: string;
  @ApiProperty() isInBin!: boolean;
}

export class ImportReportRowDto {
  @ApiProperty() line!: number;
  @ApiProperty({
    required: false,
    description: 'From 2: which of the sheets or side-by-side blocks that were read has the line',
  })
  list?: number;
  @ApiProperty({ enum: OUTCOMES }) outcome!: Outcome;
  @ApiProperty({ type: [ImportMessageDto] }) reasons!: ImportMessageDto[];
  @ApiProperty({
    type: ImportedRecordDto,
    nullable: true,
    description: 'The record that the row made or matched, while it exists',
  })
  record!: ImportedRecordDto | null;
}

export class ImportReportPageDto extends PageOf(ImportReportRowDto) {}

export class KeptRecordDto {
  @ApiProperty() citizenId!: string;
  @ApiProperty({ enum: KEPT_REASONS }) reason!: KeptReason;
  @ApiProperty({ type: ImportedRecordDto, nullable: true }) record!: ImportedRecordDto | null;
}

export class KeptRecordPageDto extends PageOf(KeptRecordDto) {}
