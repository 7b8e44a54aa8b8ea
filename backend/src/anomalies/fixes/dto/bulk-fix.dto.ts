import { ApiProperty } from '@nestjs/swagger';
import { PageOf } from '../../../platform/http/page.dto.js';
import { EnumField, IgnoresUnknownFields } from '../../../platform/validation/index.js';
import { LABELS } from '../../anomalies.messages.js';
import { REPAIRED_FIELDS, type RepairedField } from '../../rules/corrections.js';
import { FIX_KINDS, type FixKind } from '../fix-kinds.js';

const FIX_STATUSES = ['running', 'done', 'failed', 'undoing', 'undone'] as const;
const NULLABLE_TEXT = { type: String, nullable: true };

@IgnoresUnknownFields()
export class BulkFixRequestDto {
  @EnumField(FIX_KINDS, { label: LABELS.fixKind })
  kind!: FixKind;
}

class BulkFixChangeDto {
  @ApiProperty({ type: String, enum: REPAIRED_FIELDS }) field!: RepairedField;
  @ApiProperty(NULLABLE_TEXT) before!: string | null;
  @ApiProperty() after!: string;
}

export class BulkFixExampleDto {
  @ApiProperty() id!: string;
  @ApiProperty(NULLABLE_TEXT) givenName!: string | null;
  @ApiProperty(NULLABLE_TEXT) familyName!: string | null;
  @ApiProperty(NULLABLE_TEXT) district!: string | null;
  @ApiProperty(NULLABLE_TEXT) address!: string | null;
  @ApiProperty({ type: [BulkFixChangeDto] }) changes!: BulkFixChangeDto[];
}

export class BulkFixPreviewDto {
  @ApiProperty({ description: 'The records that would change' }) count!: number;
  @ApiProperty({ description: 'Counting stopped early, so there may be more' }) hasMore!: boolean;
  @ApiProperty({ type: [BulkFixExampleDto] }) examples!: BulkFixExampleDto[];
}

export class BulkFixDto {
  @ApiProperty() id!: string;
  @ApiProperty({ type: String, enum: FIX_KINDS }) kind!: FixKind;
  @ApiProperty({ type: String, enum: FIX_STATUSES }) status!: (typeof FIX_STATUSES)[number];
  @ApiProperty() changed!: number;

  @ApiProperty({ description: 'The records that an undo restored. It skips those that were changed since' })
  restored!: number;

  @ApiProperty(NULLABLE_TEXT) actorName!: string | null;
  @ApiProperty() createdAt!: Date;
}

export class BulkFixPageDto extends PageOf(BulkFixDto) {}
