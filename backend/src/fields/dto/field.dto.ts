import { ApiProperty } from '@nestjs/swagger';
import { FIELD_TYPES, type FieldType, type Operator, OPERATORS } from '../../catalogue/index.js';
import { PageOf } from '../../platform/http/page.dto.js';
import {
  EnumField,
  IgnoresUnknownFields,
  IntegerField,
  LABELS as COMMON_LABELS,
  TextField,
} from '../../platform/validation/index.js';
import { LABELS } from '../fields.messages.js';

class FieldOptionDto {
  @ApiProperty({ description: 'What a record and a filter hold' }) value!: string;
  @ApiProperty() label!: string;
}

export class FieldDto {
  @ApiProperty({ description: 'For a built-in field, its key' }) id!: string;
  @ApiProperty({ description: 'It never changes' }) key!: string;
  @ApiProperty() label!: string;
  @ApiProperty({ enum: FIELD_TYPES, enumName: 'FieldType' }) type!: FieldType;
  @ApiProperty({ type: [String], description: 'The labels of its choices' }) choices!: string[];

  @ApiProperty({
    type: [FieldOptionDto],
    description: 'The same choices. In an own field, the value is the label',
  })
  options!: FieldOptionDto[];

  @ApiProperty() sensitive!: boolean;
  @ApiProperty({ description: 'False for the municipality’s own fields' }) builtIn!: boolean;
  @ApiProperty({ description: 'It is computed, so it has no input in a form' }) derived!: boolean;
  @ApiProperty({ description: 'A list can be sorted by it' }) sortable!: boolean;
  @ApiProperty() retired!: boolean;

  @ApiProperty({ type: String, enum: OPERATORS, isArray: true, description: 'What a filter may use on it' })
  operators!: Operator[];

  @ApiProperty({ description: 'It can be a column of a query' }) listable!: boolean;
  @ApiProperty() groupable!: boolean;
}

export class FieldPageDto extends PageOf(FieldDto) {}

@IgnoresUnknownFields()
export class FieldQueryDto {
  @IntegerField({
    label: COMMON_LABELS.limit,
    min: 1,
    max: 500,
    optional: true,
    fromText: true,
    description: 'Without it, all fields are listed',
  })
  limit?: number;

  @TextField({ label: COMMON_LABELS.cursor, maxLength: 2000, optional: true })
  cursor?: string;

  @EnumField(['true', 'false'], { label: LABELS.includeRetired, optional: true })
  includeRetired?: 'true' | 'false';
}
