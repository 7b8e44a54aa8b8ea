import { ApiProperty } from '@nestjs/swagger';
import {
  FIELD_TYPES,
  type FieldType,
  type Filter,
  type GroupKey,
  type Value,
} from '../../catalogue/index.js';
import { ApiFilterProperty } from '../../citizens/index.js';

const [TEXT, NUMBER, BOOLEAN] = [{ type: 'string' }, { type: 'number' }, { type: 'boolean' }];
const listOf = (...anyOf: object[]) => ({ type: 'array', items: { anyOf, nullable: true } }) as const;

export function ApiTypesProperty(): PropertyDecorator {
  return ApiProperty({
    type: 'string',
    enum: FIELD_TYPES,
    enumName: 'FieldType',
    isArray: true,
    description: 'One for each column',
  });
}

export function ApiUnknownHouseholdsProperty(): PropertyDecorator {
  return ApiProperty({
    required: false,
    description:
      'If the result depends on households: how many residents pass the other conditions and have no known household',
  });
}

export class QueryGroupDto {
  @ApiProperty({
    ...listOf(TEXT, NUMBER, BOOLEAN),
    description: 'One for each grouping. A band is its lower bound, a month `YYYY-MM`, and unknown null',
  })
  values!: (GroupKey | null)[];

  @ApiProperty({ type: [String], description: 'The values in words' }) labels!: string[];
  @ApiProperty({ description: 'The group’s residents' }) count!: number;
  @ApiProperty(listOf(TEXT, NUMBER)) measures!: (string | number | null)[];
  @ApiFilterProperty({ description: 'Picks the group from among the query’s residents' }) filter!: Filter;
}

/** Totals cover all of the filter's residents, whatever the limit, and count each of them once. */
export class QueryTotalsDto {
  @ApiProperty({ ...listOf(TEXT, NUMBER), description: 'The measures over all groups' })
  overall!: (string | number | null)[];

  @ApiProperty({ type: [QueryGroupDto], description: 'With two groupings, by the first alone' })
  rows!: QueryGroupDto[];

  @ApiProperty({ type: [QueryGroupDto], description: 'With two groupings, by the second alone' })
  columns!: QueryGroupDto[];
}

export class QueryResultDto {
  @ApiProperty({ type: [String], description: 'Keys of fields, and measures such as `sum(own_gelir)`' })
  columns!: string[];

  @ApiProperty({ type: [String], description: 'The columns in words' }) headers!: string[];
  @ApiTypesProperty() types!: FieldType[];

  @ApiProperty({
    type: 'array',
    items: listOf(TEXT, NUMBER, BOOLEAN, { type: 'array', items: TEXT }),
    description: 'A resident’s values, or a group’s values and then its measures',
  })
  rows!: (Value | null)[][];

  @ApiProperty({ description: 'Residents that the filter matches' }) total!: number;
  @ApiProperty({ description: 'Rows that there would be without a limit' }) rowCount!: number;
  @ApiProperty({ type: [String], description: 'Each row’s resident, if the query lists them' })
  ids!: string[];
  @ApiProperty({ type: [QueryGroupDto], description: 'Each row’s group, if it summarises' })
  groups!: QueryGroupDto[];
  @ApiProperty({ type: QueryTotalsDto, nullable: true }) totals!: QueryTotalsDto | null;
  @ApiUnknownHouseholdsProperty() unknownHouseholds?: number;
}
