import { ApiProperty } from '@nestjs/swagger';
import { PageOf, PageQueryDto } from '../../../platform/http/page.dto.js';
import { TextField } from '../../../platform/validation/index.js';
import { LABELS } from '../../chat.messages.js';
import { type Source, SOURCES } from '../plan.js';

export class LoggedQueryDto {
  @ApiProperty() id!: string;
  @ApiProperty() question!: string;
  @ApiProperty() title!: string;
  @ApiProperty({ enum: SOURCES }) source!: Source;
  @ApiProperty({ type: String, nullable: true }) sql!: string | null;
  @ApiProperty() rowCount!: number;
  @ApiProperty({ type: String, nullable: true }) askerName!: string | null;
  @ApiProperty() createdAt!: Date;
}

export class LoggedQueryPageDto extends PageOf(LoggedQueryDto) {}

export class QueryLogQueryDto extends PageQueryDto {
  @TextField({
    label: LABELS.search,
    maxLength: 200,
    optional: true,
    description: 'Part of a question or a title',
  })
  q?: string;
}
