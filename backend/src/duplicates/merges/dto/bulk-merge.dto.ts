import { ApiProperty } from '@nestjs/swagger';
import { CitizenDto } from '../../../citizens/index.js';
import { NestedListField, VersionField } from '../../../platform/validation/index.js';
import { LABELS } from '../../duplicates.messages.js';
import { MergePairDto } from './merge-request.dto.js';

export const MAX_BULK_PAIRS = 200;

export class MergePlanDto {
  @ApiProperty() id!: string;
  @ApiProperty() keep!: CitizenDto;
  @ApiProperty() remove!: CitizenDto;
  @ApiProperty({ type: [String], description: 'The keys of fields' }) take!: string[];
}

export class BulkMergePreviewDto {
  @ApiProperty({ type: [MergePlanDto] }) items!: MergePlanDto[];
  @ApiProperty() hasMore!: boolean;
}

const VERSION = { description: 'The pair is skipped if the record has changed since this version' };

export class BulkMergePairDto extends MergePairDto {
  @VersionField(VERSION) keepVersion!: number;
  @VersionField(VERSION) removeVersion!: number;
}

export class BulkMergeRequestDto {
  @NestedListField(BulkMergePairDto, { label: LABELS.pairs, minItems: 1, maxItems: MAX_BULK_PAIRS })
  pairs!: BulkMergePairDto[];
}

export class BulkMergeResultDto {
  @ApiProperty() id!: string;
  @ApiProperty() merged!: number;
  @ApiProperty() skipped!: number;
}
