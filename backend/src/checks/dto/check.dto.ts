import { ApiProperty } from '@nestjs/swagger';
import { ImportMessageDto, ImportProgressDto } from '../../import/index.js';
import { PageOf } from '../../platform/http/page.dto.js';
import { CHECK_STATUSES, type CheckStatus } from '../check-types.js';

export class CheckRefDto {
  @ApiProperty() id!: string;
}

export class CheckCountsDto {
  @ApiProperty() found!: number;
  @ApiProperty() possible!: number;
  @ApiProperty() notFound!: number;
  @ApiProperty({ description: 'Titles, totals and empty lines, which are not rows' }) ignored!: number;
  @ApiProperty({ description: 'Rows that repeat an earlier one, whatever their verdict' }) repeated!: number;
  @ApiProperty({ description: 'Rows that were not found, and that have a name or a number' })
  importable!: number;
}

export class CheckDto extends CheckRefDto {
  @ApiProperty({ enum: CHECK_STATUSES }) status!: CheckStatus;
  @ApiProperty({ type: String, nullable: true }) fileName!: string | null;
  @ApiProperty({ type: String, nullable: true }) createdByName!: string | null;
  @ApiProperty({ description: 'Zeros until it is done' }) counts!: CheckCountsDto;
  @ApiProperty({ type: ImportProgressDto, nullable: true }) progress!: ImportProgressDto | null;
  @ApiProperty({ type: ImportMessageDto, nullable: true }) error!: ImportMessageDto | null;
  @ApiProperty() createdAt!: Date;
  @ApiProperty({ description: 'When the check is removed' }) expiresAt!: Date;
}

export class CheckPageDto extends PageOf(CheckDto) {}
