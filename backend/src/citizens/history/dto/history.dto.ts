import { ApiProperty } from '@nestjs/swagger';
import { PageOf } from '../../../platform/http/page.dto.js';
import { CHANGE_KINDS, type ChangeKind } from '../../record/entities/citizen.entity.js';

const NULLABLE_TEXT = { type: String, nullable: true };

class HistoryChangeDto {
  @ApiProperty({ description: 'A field’s key, or `extra.` and a column’s name' }) field!: string;
  @ApiProperty(NULLABLE_TEXT) before!: string | null;
  @ApiProperty(NULLABLE_TEXT) after!: string | null;
}

export class HistoryEntryDto {
  @ApiProperty({ description: 'Differs from the record’s own id for a record that was merged into it' })
  citizenId!: string;

  @ApiProperty() version!: number;
  @ApiProperty({ type: String, enum: CHANGE_KINDS }) kind!: ChangeKind;
  @ApiProperty(NULLABLE_TEXT) changeId!: string | null;
  @ApiProperty(NULLABLE_TEXT) actorName!: string | null;
  @ApiProperty({ type: [HistoryChangeDto] }) changes!: HistoryChangeDto[];
  @ApiProperty() createdAt!: Date;
}

export class HistoryPageDto extends PageOf(HistoryEntryDto) {}
