import { ApiProperty } from '@nestjs/swagger';
import type { Filter } from '../../catalogue/index.js';
import { IsFilter } from '../../citizens/index.js';
import { IgnoresUnknownFields, IntegerField, TextField } from '../../platform/validation/index.js';
import { DEFAULT_ROWS } from '../query.js';
import { LABELS } from '../query.messages.js';
import { FIELD_KEY } from './query-request.dto.js';

@IgnoresUnknownFields()
export class FieldValuesQueryDto {
  @TextField(FIELD_KEY)
  field!: string;

  @IsFilter({
    optional: true,
    fromJson: true,
    description: 'A Filter, as JSON. Only its residents are counted',
  })
  filter?: Filter;

  @IntegerField({ label: LABELS.limit, min: 1, max: DEFAULT_ROWS, default: DEFAULT_ROWS, fromText: true })
  limit!: number;
}

export class FieldValueDto {
  @ApiProperty({ description: 'What a filter takes' }) value!: string;
  @ApiProperty() label!: string;
  @ApiProperty() count!: number;
}

export class FieldValuesDto {
  @ApiProperty({ type: [FieldValueDto], description: 'The commonest first' }) values!: FieldValueDto[];
  @ApiProperty({ description: 'Whether the limit has left rarer values out' }) truncated!: boolean;
}
