import { ApiProperty } from '@nestjs/swagger';
import { BooleanField, NestedListField, TextField, trim } from '../../../platform/validation/index.js';
import { LIMIT_LABELS as LABELS } from '../../auth.messages.js';

const MAX_PLACES = 200;
const NAME = { clean: trim, minLength: 1, maxLength: 200 };

export class AreaPlaceDto {
  @TextField({ label: LABELS.province, ...NAME }) province!: string;
  @TextField({ label: LABELS.district, ...NAME }) district!: string;

  @TextField({
    label: LABELS.neighbourhood,
    ...NAME,
    optional: true,
    nullable: true,
    description: 'Without it, the whole district',
  })
  neighbourhood?: string | null;
}

export class LimitRequestDto {
  @NestedListField(AreaPlaceDto, {
    label: LABELS.neighbourhoods,
    optional: true,
    nullable: true,
    minItems: 1,
    maxItems: MAX_PLACES,
    description: 'The only places whose residents may be seen. Null means all',
  })
  neighbourhoods?: AreaPlaceDto[] | null;

  @BooleanField({
    label: LABELS.seesSensitive,
    optional: true,
    description: 'False withholds the sensitive fields',
  })
  seesSensitive?: boolean;
}

export class LimitDto {
  @ApiProperty({ type: [AreaPlaceDto], nullable: true, description: 'Null means all' })
  neighbourhoods!: AreaPlaceDto[] | null;

  @ApiProperty() seesSensitive!: boolean;
}
