import { ApiExtraModels, getSchemaPath } from '@nestjs/swagger';
import { isObject, ValidateNested } from 'class-validator';
import { DATE_UNITS, type DateUnit, EVERYONE, type Filter, MAX_KEY_LENGTH } from '../../catalogue/index.js';
import { IsFilter, ONE_PER_HOUSEHOLD } from '../../citizens/index.js';
import { ANY_VALUE } from '../../platform/http/openapi-schemas.js';
import {
  BooleanField,
  EnumField,
  Field,
  IntegerField,
  ListField,
  MESSAGES as COMMON_MESSAGES,
  NestedListField,
  NumberField,
  Satisfies,
  TextField,
} from '../../platform/validation/index.js';
import { toDto } from '../../platform/validation/to-dto.js';
import {
  DEFAULT_ROWS,
  type GroupBy,
  type Having,
  HAVING_OPERATORS,
  MAX_GROUPINGS,
  MAX_MEASURES,
  MAX_ROWS,
  MAX_SORT_KEYS,
  type Measure,
  MEASURE_FUNCTIONS,
  type MeasureFunction,
  type OrderBy,
  type Query,
} from '../query.js';
import { LABELS, MESSAGES } from '../query.messages.js';

export const FIELD_KEY = {
  label: LABELS.field,
  maxLength: MAX_KEY_LENGTH,
  description: 'The key of a field',
};

const isKey = (value: unknown): boolean => typeof value === 'string' && value.length <= MAX_KEY_LENGTH;

const areDistinct = (groupings: GroupBy[]): boolean =>
  new Set(groupings.map(({ field, band, unit }) => JSON.stringify([field, band, unit]))).size ===
  groupings.length;

export class GroupByDto implements GroupBy {
  @TextField(FIELD_KEY)
  field!: string;

  @NumberField({
    label: LABELS.band,
    min: 0.001,
    max: 1e12,
    optional: true,
    description: 'Groups a number into bands of this width',
  })
  band?: number;

  @EnumField(DATE_UNITS, { label: LABELS.unit, optional: true, description: 'Groups a date by this unit' })
  unit?: DateUnit;
}

export class MeasureDto implements Measure {
  @EnumField(MEASURE_FUNCTIONS, { label: LABELS.fn, enumName: 'MeasureFunction' })
  fn!: MeasureFunction;

  @TextField({ ...FIELD_KEY, optional: true })
  field?: string;

  @IsFilter({ optional: true, description: 'Measures only those who pass it. A share is their percentage' })
  filter?: Filter;
}

export class HavingDto implements Having {
  @IntegerField({ label: LABELS.having, min: 0, max: MAX_MEASURES - 1, description: 'A measure’s index' })
  measure!: number;

  @EnumField(HAVING_OPERATORS, { label: LABELS.having })
  operator!: Having['operator'];

  @NumberField({ label: LABELS.having, min: -1e15, max: 1e15 })
  value!: number;
}

export class OrderByDto implements OrderBy {
  @Field(
    { label: LABELS.orderBy, description: 'A field’s key, or a measure’s index' },
    {
      schema: { ...ANY_VALUE, oneOf: [{ type: 'string' }, { type: 'integer' }] },
      checks: [Satisfies((by) => isKey(by) || Number.isSafeInteger(by), MESSAGES.keyOrIndex)],
    },
  )
  by!: string | number;

  @BooleanField({ label: LABELS.descending, optional: true })
  descending?: boolean;
}

/** What a query and a report's definition share. */
@ApiExtraModels(GroupByDto)
export class QueryPartsDto {
  @IsFilter({ default: EVERYONE })
  filter!: Filter;

  @BooleanField({ label: LABELS.onePerHousehold, optional: true, description: ONE_PER_HOUSEHOLD })
  onePerHousehold?: boolean;

  @ListField(
    { schema: { type: String }, isValid: isKey, message: COMMON_MESSAGES.text },
    {
      label: LABELS.columns,
      unique: true,
      default: [],
      description:
        'Keys of fields, and `extra` for the columns that imports have kept. None means the whole record',
    },
  )
  columns!: string[];

  @Satisfies(areDistinct, COMMON_MESSAGES.repeated(LABELS.groupBy))
  @ListField(
    {
      schema: { oneOf: [{ type: 'string' }, { $ref: getSchemaPath(GroupByDto) }] },
      read: (sent) => {
        if (typeof sent === 'string') return toDto(GroupByDto, { field: sent });
        return isObject(sent) ? toDto(GroupByDto, sent) : sent;
      },
      isValid: isObject,
      message: COMMON_MESSAGES.malformed,
      checks: [ValidateNested()],
    },
    {
      label: LABELS.groupBy,
      maxItems: MAX_GROUPINGS,
      default: [],
      description: 'Keys of fields, or objects with a band or a unit',
    },
  )
  groupBy!: (string | GroupBy)[];

  @NestedListField(MeasureDto, {
    label: LABELS.measures,
    maxItems: MAX_MEASURES,
    optional: true,
    description: 'With groupings, none means a count',
  })
  measures?: Measure[];

  @NestedListField(OrderByDto, {
    label: LABELS.orderBy,
    maxItems: MAX_SORT_KEYS,
    optional: true,
    description: 'Unknown values come last in either direction',
  })
  orderBy?: OrderBy[];
}

export class QueryRequestDto extends QueryPartsDto implements Query {
  @NestedListField(HavingDto, {
    label: LABELS.having,
    maxItems: MAX_MEASURES,
    optional: true,
    description: 'Keeps the groups whose measures pass these bounds. The totals still cover every group',
  })
  having?: Having[];

  @IntegerField({ label: LABELS.limit, min: 1, max: MAX_ROWS, default: DEFAULT_ROWS })
  limit!: number;
}
