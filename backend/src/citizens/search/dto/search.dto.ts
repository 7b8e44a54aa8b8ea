import { ApiProperty } from '@nestjs/swagger';
import { type Filter, MAX_KEY_LENGTH } from '../../../catalogue/index.js';
import { PageQueryDto } from '../../../platform/http/page.dto.js';
import { EnumField, TextField } from '../../../platform/validation/index.js';
import { LABELS } from '../../citizens.messages.js';
import { IsFilter } from '../../filter/filter.decorators.js';
import { CitizenPageDto } from '../../record/dto/citizen.dto.js';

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

  @TextField({
    label: LABELS.sort,
    maxLength: MAX_KEY_LENGTH,
    default: 'familyName',
    description: 'The key of a field',
  })
  sort!: string;

  @EnumField(['asc', 'desc'], { label: LABELS.order, default: 'asc' })
  order!: 'asc' | 'desc';
}

export class CitizenSearchResultDto extends CitizenPageDto {
  @ApiProperty({ type: [String], description: 'Near spellings, when nothing matches' })
  suggestions!: string[];
}
