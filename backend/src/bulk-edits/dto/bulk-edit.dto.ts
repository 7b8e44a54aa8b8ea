import { ApiProperty } from '@nestjs/swagger';
import { PageOf } from '../../platform/http/page.dto.js';

const STATUSES = ['running', 'done', 'failed', 'undone'] as const;
const NULLABLE_TEXT = { type: String, nullable: true };

export class BulkEditDto {
  @ApiProperty() id!: string;

  @ApiProperty({ description: 'Such as `set_values`, `move_to_bin`, `field_from_extra` or `field_type`' })
  kind!: string;

  @ApiProperty({ description: 'The kind in words' }) label!: string;

  @ApiProperty({ type: 'string', enum: STATUSES, enumName: 'BulkEditStatus' })
  status!: (typeof STATUSES)[number];

  @ApiProperty({ description: 'What is running is the undo' }) undoing!: boolean;

  @ApiProperty({ type: [String], description: 'The keys of the fields that it changes' })
  fields!: string[];

  @ApiProperty({
    type: Number,
    nullable: true,
    description: 'The records that the edit, or its undo, goes through. Null until they are counted',
  })
  total!: number | null;

  @ApiProperty({ description: 'How many of `total` it has gone through' }) processed!: number;

  @ApiProperty({
    description: 'The records that got new values. Those that had them already are not counted',
  })
  changed!: number;

  @ApiProperty({ description: 'The records that the undo restored' }) restored!: number;

  @ApiProperty({ description: 'The records that the undo left, because they were changed since' })
  left!: number;

  @ApiProperty({ ...NULLABLE_TEXT, description: 'Why the edit, or its undo, failed' })
  failure!: string | null;

  @ApiProperty(NULLABLE_TEXT) actorName!: string | null;
  @ApiProperty() createdAt!: Date;
}

export class BulkEditPageDto extends PageOf(BulkEditDto) {}

export class BulkEditPreviewDto {
  @ApiProperty({ description: 'The selected records' }) count!: number;

  @ApiProperty({ description: 'Those of them that would change. The others have the values already' })
  changing!: number;
}
