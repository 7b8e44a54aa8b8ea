import { ApiProperty } from '@nestjs/swagger';
import { FIELD_TYPES, type FieldType, MAX_TEXT_LENGTH } from '../../../catalogue/index.js';
import { PageOf } from '../../../platform/http/page.dto.js';
import { EnumField, TextField } from '../../../platform/validation/index.js';
import { FieldDto } from '../../dto/field.dto.js';
import { ChoiceLabelsField, CreateFieldDto } from '../../dto/write-field.dto.js';
import { LABELS } from '../../fields.messages.js';

const EXTRA_COLUMN = { label: LABELS.extraColumn, maxLength: MAX_TEXT_LENGTH };

export class NewFieldDto extends CreateFieldDto {
  @TextField({
    ...EXTRA_COLUMN,
    optional: true,
    description: 'An `extra` column whose cells move into the field',
  })
  fromExtra?: string;
}

export class CreatedFieldDto extends FieldDto {
  @ApiProperty({ required: false, description: 'With `fromExtra`, the bulk edit that fills the field' })
  bulkEditId?: string;
}

export class FieldTypeChangeDto {
  @EnumField(FIELD_TYPES, { label: LABELS.type, enumName: 'FieldType' }) type!: FieldType;

  @ChoiceLabelsField({
    optional: true,
    description: 'Without them, the choices are gathered from the records',
  })
  choices?: string[];
}

export class ExtraColumnPreviewRequestDto extends FieldTypeChangeDto {
  @TextField(EXTRA_COLUMN) fromExtra!: string;
}

export class UnreadableExampleDto {
  @ApiProperty() text!: string;
  @ApiProperty({ description: 'The records that have this text' }) count!: number;
}

export class ConversionPreviewDto {
  @ApiProperty({ description: 'The records that hold something to convert, also those in the bin' })
  count!: number;

  @ApiProperty() converted!: number;
  @ApiProperty({ description: 'These do not fit. Their text is kept, and flagged' }) unreadable!: number;
  @ApiProperty({ description: 'Cells such as `-`, which give no value' }) empty!: number;

  @ApiProperty({
    description: 'The preview reads only the 20,000 commonest values. These records have others',
  })
  unexamined!: number;

  @ApiProperty({ type: [UnreadableExampleDto], description: 'The commonest of those that do not fit' })
  examples!: UnreadableExampleDto[];

  @ApiProperty({ type: [String], description: 'The choices that the field would have' })
  choices!: string[];
}

export class ExtraColumnDto {
  @ApiProperty() name!: string;
  @ApiProperty({ description: 'The records that have it' }) count!: number;
  @ApiProperty({ type: 'string', enum: FIELD_TYPES, enumName: 'FieldType' }) suggestedType!: FieldType;
  @ApiProperty({ description: 'It seems to be about health, religion or the like' }) sensitive!: boolean;
  @ApiProperty({ type: [String] }) examples!: string[];
}

export class ExtraColumnPageDto extends PageOf(ExtraColumnDto) {}
