import { ApiProperty } from '@nestjs/swagger';
import { PageOf } from '../../../platform/http/page.dto.js';

const TEXT = { type: String, nullable: true };

export class MergeIdDto {
  @ApiProperty() id!: string;
}

class MergedRecordDto {
  @ApiProperty() id!: string;
  @ApiProperty(TEXT) externalId!: string | null;
  @ApiProperty(TEXT) givenName!: string | null;
  @ApiProperty(TEXT) familyName!: string | null;
}

export class MergeDto {
  @ApiProperty() id!: string;
  @ApiProperty() kept!: MergedRecordDto;
  @ApiProperty() removed!: MergedRecordDto;
  @ApiProperty({ ...TEXT, description: 'The bulk merge that it was part of' }) batchId!: string | null;
  @ApiProperty(TEXT) mergedBy!: string | null;
  @ApiProperty() createdAt!: Date;
  @ApiProperty({ type: Date, nullable: true }) undoneAt!: Date | null;
}

export class MergePageDto extends PageOf(MergeDto) {}
