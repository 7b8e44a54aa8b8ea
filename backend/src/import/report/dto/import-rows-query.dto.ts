import { PageQueryDto } from '../../../platform/http/page.dto.js';
import { EnumField } from '../../../platform/validation/index.js';
import { LABELS } from '../../import.messages.js';

const ROW_FILTERS = ['updated', 'skipped', 'rejected', 'flagged', 'ignored'] as const;
export type RowFilter = (typeof ROW_FILTERS)[number];

export class ImportRowsQueryDto extends PageQueryDto {
  @EnumField(ROW_FILTERS, { label: LABELS.outcome, optional: true })
  only?: RowFilter;
}
