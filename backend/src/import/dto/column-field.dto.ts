import { ApiProperty } from '@nestjs/swagger';
import { FIELD_TYPES, type FieldType } from '../../catalogue/index.js';
import {
  BooleanField,
  EnumField,
  IntegerField,
  NameField,
  NestedListField,
} from '../../platform/validation/index.js';
import { LABELS } from '../import.messages.js';
import { LIMITS } from '../readers/limits.js';

export class SuggestedFieldDto {
  @ApiProperty({ description: 'From 0' }) column!: number;
  @ApiProperty({ description: 'The header, with a number after it if another field has that label' })
  label!: string;
  @ApiProperty({ enum: FIELD_TYPES, enumName: 'FieldType' }) type!: FieldType;
  @ApiProperty() sensitive!: boolean;
}

export class NewImportFieldDto {
  @IntegerField({ label: LABELS.column, min: 0, max: LIMITS.columns - 1 }) column!: number;
  @NameField({ label: LABELS.fieldLabel }) label!: string;
  @EnumField(FIELD_TYPES, { label: LABELS.fieldType, enumName: 'FieldType' }) type!: FieldType;
  @BooleanField({ label: LABELS.sensitive, default: false }) sensitive!: boolean;
}

export function NewFieldsField(description: string): PropertyDecorator {
  return NestedListField(NewImportFieldDto, {
    label: LABELS.newFields,
    optional: true,
    maxItems: LIMITS.columns,
    description,
  });
}
