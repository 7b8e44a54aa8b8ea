import { DATE_ORDERS, type DateOrder, DECIMAL_MARKS, type DecimalMark } from '../../catalogue/index.js';
import { MAX_LISTS } from '../../platform/tables/source-line.js';
import { EnumField, EnumListField, IntegerField, ListField } from '../../platform/validation/index.js';
import { MATCH_BY, type MatchBy } from '../import-types.js';
import { LABELS, notASheet } from '../import.messages.js';
import { type Inference, INFERENCES } from '../layout/inferences.js';
import type { Mapping } from '../mapping/mapping.js';
import { SEPARATORS } from '../readers/delimited.js';
import { type Encoding, ENCODINGS } from '../readers/encoding.js';
import type { Overrides } from '../table/analysis.js';
import { NewFieldsField, type NewImportFieldDto } from './column-field.dto.js';
import { CombinationsField, type ImportCombinationDto } from './combination.dto.js';
import { ExtraColumnsField, MappingField } from './mapping.decorators.js';

const MAX_HEADER_ROW = 1000;

export class ImportOptionsDto implements Overrides {
  @IntegerField({ label: LABELS.sheet, min: 0, optional: true })
  sheet?: number;

  @ListField(
    {
      schema: { type: 'integer' },
      isValid: (sheet) => Number.isInteger(sheet) && Number(sheet) >= 0,
      message: notASheet,
    },
    {
      label: LABELS.sheets,
      optional: true,
      minItems: 1,
      maxItems: MAX_LISTS,
      unique: true,
      description:
        'Sheets to read as one table, in place of `sheet`. Their names make a last column, which can be mapped',
    },
  )
  sheetsRead?: number[];

  @IntegerField({
    label: LABELS.headerRow,
    min: 1,
    max: MAX_HEADER_ROW,
    optional: true,
    nullable: true,
    description: 'Null for a table without a header',
  })
  headerRow?: number | null;

  @EnumField(ENCODINGS, { label: LABELS.encoding, optional: true })
  encoding?: Encoding;

  @EnumField(SEPARATORS, { label: LABELS.separator, optional: true })
  separator?: (typeof SEPARATORS)[number];

  @EnumField(DATE_ORDERS, { label: LABELS.dateOrder, optional: true })
  dateOrder?: DateOrder;

  @MappingField()
  mapping?: Mapping;

  @CombinationsField()
  combinations?: ImportCombinationDto[];

  @EnumListField(INFERENCES, {
    label: LABELS.turnedOff,
    enumName: 'ImportInference',
    optional: true,
    unique: true,
    description: 'Inferences not to make, by the codes of their notices',
  })
  turnedOff?: Inference[];

  @ExtraColumnsField()
  extraColumns?: number[];

  @NewFieldsField('Fields that the commit will create. The preview and the forecast then include them')
  newFields?: NewImportFieldDto[];

  @EnumField(DECIMAL_MARKS, {
    label: LABELS.decimalMark,
    optional: true,
    description: 'Decides numbers such as 1.250 in every own number field',
  })
  decimalMark?: DecimalMark;

  @EnumField(MATCH_BY, {
    label: LABELS.matchBy,
    optional: true,
    description: 'The field by which the forecast, and then the commit, look for each row’s record',
  })
  matchBy?: MatchBy;
}
