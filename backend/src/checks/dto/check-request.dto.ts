import { MAX_KEY_LENGTH } from '../../catalogue/index.js';
import { PageQueryDto } from '../../platform/http/page.dto.js';
import { TABLE_FORMATS, type TableFormat } from '../../platform/tables/table.js';
import {
  EnumField,
  IdField,
  IntegerField,
  LABELS as COMMON_LABELS,
  ListField,
} from '../../platform/validation/index.js';
import { LINE_VERDICTS, type LineVerdict, ROW_VERDICTS, type RowVerdict } from '../check-types.js';
import { LABELS, notAKey } from '../checks.messages.js';

export class CheckRowQueryDto extends PageQueryDto {
  @EnumField(LINE_VERDICTS, {
    label: LABELS.verdict,
    optional: true,
    description: 'Without it, all but the ignored lines',
  })
  verdict?: LineVerdict;
}

export class CheckDecisionDto {
  @IntegerField({ label: LABELS.row, min: 1, max: 2 ** 31 - 1 })
  rowId!: number;

  @EnumField(ROW_VERDICTS, { label: LABELS.verdict, description: '`possible` takes a decision back' })
  verdict!: RowVerdict;

  @IdField({
    label: LABELS.citizenId,
    optional: true,
    description: 'With `found`, one of the row’s candidates',
  })
  citizenId?: string;
}

export class ExportCheckDto {
  @EnumField(TABLE_FORMATS, { label: COMMON_LABELS.format, default: 'xlsx' })
  format!: TableFormat;

  @ListField(
    {
      schema: { type: 'string' },
      isValid: (key) => typeof key === 'string' && key.length <= MAX_KEY_LENGTH,
      message: notAKey,
    },
    {
      label: LABELS.columns,
      optional: true,
      maxItems: 200,
      unique: true,
      description: 'The keys of the fields to add to each found row',
    },
  )
  columns?: string[];
}
