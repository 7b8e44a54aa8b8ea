import { ApiProperty } from '@nestjs/swagger';
import { CitizenDto, MENTION_KINDS, type MentionKind } from '../../../citizens/index.js';
import { isId } from '../../../platform/ids.js';
import { IgnoresUnknownFields, Satisfies, TextField } from '../../../platform/validation/index.js';
import { LABELS, PROBLEMS } from '../../privacy.messages.js';

@IgnoresUnknownFields()
export class ErasurePreviewQueryDto {
  @Satisfies((ids: string) => ids.split(',').every(isId), PROBLEMS.notListed)
  @TextField({
    label: LABELS.otherRecords,
    maxLength: 4000,
    optional: true,
    clean: (ids) => ids.toLowerCase(),
    description:
      'Ids of other records, with commas between. The mentions are judged as if those were erased too',
  })
  alsoIds?: string;
}

export class HighlightDto {
  @ApiProperty() start!: number;
  @ApiProperty() end!: number;
}

export class MentionDto {
  @ApiProperty() id!: string;
  @ApiProperty({ type: String, enum: MENTION_KINDS }) kind!: MentionKind;
  @ApiProperty() excerpt!: string;
  @ApiProperty({ description: 'Where the mention stands in the excerpt' }) highlight!: HighlightDto;
  @ApiProperty() certain!: boolean;
  @ApiProperty({ type: String, nullable: true, description: 'The record that the text belongs to' })
  citizenId!: string | null;
  @ApiProperty({ description: 'The text stays, even if the mention is ticked' }) onLegalHold!: boolean;
}

export class ErasurePreviewDto {
  @ApiProperty({
    type: [CitizenDto],
    description: 'Records that hold the same number or are likely duplicates',
  })
  otherRecords!: CitizenDto[];
  @ApiProperty({ type: [MentionDto] }) mentions!: MentionDto[];
}
