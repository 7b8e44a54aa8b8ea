import { ApiProperty } from '@nestjs/swagger';
import { PageOf } from '../../platform/http/page.dto.js';
import { IMPORT_STATUSES, type ImportStatus, ON_EXISTING, type OnExisting } from '../import-types.js';
import type { Mapping } from '../mapping/mapping.js';
import { SuggestedFieldDto } from './column-field.dto.js';
import { ImportCountsDto, ImportForecastDto, ImportProgressDto, UndoCountsDto } from './import-counts.dto.js';
import { ImportMessageDto, ImportNoticeDto } from './import-message.dto.js';
import { ImportOptionsDto } from './import-options.dto.js';
import { ImportPreviewDto } from './import-preview.dto.js';
import { MAPPING_SCHEMA } from './mapping.decorators.js';

export class ImportRefDto {
  @ApiProperty() id!: string;
}

export class ImportSummaryDto {
  @ApiProperty() id!: string;
  @ApiProperty({ enum: IMPORT_STATUSES }) status!: ImportStatus;
  @ApiProperty({ type: String, nullable: true }) fileName!: string | null;
  @ApiProperty() fileSize!: number;
  @ApiProperty({ type: String, nullable: true }) createdByName!: string | null;
  @ApiProperty({ enum: ON_EXISTING, nullable: true }) onExisting!: OnExisting | null;
  @ApiProperty({
    description: 'The result. Before the commit it is the forecast, or zeros until that is counted',
  })
  counts!: ImportCountsDto;
  @ApiProperty({
    type: ImportProgressDto,
    nullable: true,
    description: 'Also null while the work waits for its turn',
  })
  progress!: ImportProgressDto | null;
  @ApiProperty({
    type: ImportMessageDto,
    nullable: true,
    description: 'Why it ended, or why the last options or undo had no effect',
  })
  error!: ImportMessageDto | null;
  @ApiProperty() isUndoing!: boolean;
  @ApiProperty({ type: UndoCountsDto, nullable: true }) undoCounts!: UndoCountsDto | null;
  @ApiProperty() createdAt!: Date;
  @ApiProperty({ type: Date, nullable: true }) finishedAt!: Date | null;
  @ApiProperty({ type: Date, nullable: true }) undoneAt!: Date | null;
}

export class ImportPageDto extends PageOf(ImportSummaryDto) {}

export class ImportDetailsDto extends ImportSummaryDto {
  @ApiProperty(MAPPING_SCHEMA) mapping!: Mapping;
  @ApiProperty({
    type: [SuggestedFieldDto],
    description: 'For the columns that no existing field takes. Empty once the import has ended',
  })
  suggestedFields!: SuggestedFieldDto[];
  @ApiProperty({ type: [ImportNoticeDto] }) notices!: ImportNoticeDto[];
  @ApiProperty() options!: ImportOptionsDto;
  @ApiProperty({
    type: Date,
    nullable: true,
    description: 'When the upload is removed unless it is committed before',
  })
  expiresAt!: Date | null;
  @ApiProperty({ type: ImportPreviewDto, nullable: true, description: 'Null once the import has ended' })
  preview!: ImportPreviewDto | null;
  @ApiProperty({
    type: ImportForecastDto,
    nullable: true,
    description: 'The counts under each choice of `onExisting`, once counted',
  })
  forecast!: ImportForecastDto | null;
}

export class ImportSourceDto {
  @ApiProperty({ type: String, nullable: true }) fileName!: string | null;
  @ApiProperty({ type: String, nullable: true }) createdByName!: string | null;
  @ApiProperty({ type: Date, nullable: true }) finishedAt!: Date | null;
}
