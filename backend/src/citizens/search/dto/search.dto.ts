import { ApiProperty } from '@nestjs/swagger';
import { BUILT_IN, type Filter, isOwnKey, MAX_KEY_LENGTH, type Value } from '../../../catalogue/index.js';
import { PageQueryDto } from '../../../platform/http/page.dto.js';
import { EnumField, Satisfies, TextField } from '../../../platform/validation/index.js';
import { LABELS, MESSAGES } from '../../citizens.messages.js';
import { IsFilter } from '../../filter/filter.decorators.js';
import { CitizenPageDto } from '../../record/dto/citizen.dto.js';

export const ONE_PER_HOUSEHOLD =
  'Keeps the oldest active match of each household, and everyone whose household is unknown';

export class CitizenQueryDto extends PageQueryDto {
  @TextField({
    label: LABELS.search,
    maxLength: 200,
    optional: true,
    description: 'Names in any order, an identity or record number, or a phone',
  })
  q?: string;

  @IsFilter({ optional: true, fromJson: true, description: 'A Filter, as JSON' })
  filter?: Filter;

  @Satisfies((key: string) => isOwnKey(key) || BUILT_IN.find(key)?.sort !== undefined, MESSAGES.unsortable)
  @TextField({
    label: LABELS.sort,
    maxLength: MAX_KEY_LENGTH,
    default: 'familyName',
    description: 'The key of a field',
  })
  sort!: string;

  @EnumField(['true', 'false'], {
    label: LABELS.onePerHousehold,
    optional: true,
    description: ONE_PER_HOUSEHOLD,
  })
  onePerHousehold?: 'true' | 'false';

  @EnumField(['asc', 'desc'], { label: LABELS.order, default: 'asc' })
  order!: 'asc' | 'desc';

  @TextField({
    label: LABELS.derived,
    maxLength: 2000,
    optional: true,
    description: 'The keys of derived fields whose values are wanted too, separated by commas',
  })
  derived?: string;
}

export class CitizenSearchResultDto extends CitizenPageDto {
  @ApiProperty({ type: [String], description: 'Near spellings, when nothing matches' })
  suggestions!: string[];

  @ApiProperty({
    type: Object,
    required: false,
    additionalProperties: { type: 'object', additionalProperties: true },
    description: 'The derived values that were asked for, by the resident’s id and then the field’s key',
  })
  derived?: Record<string, Record<string, Value | null>>;
}
