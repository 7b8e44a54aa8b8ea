import { TABLE_FORMATS, type TableFormat } from '../../../platform/tables/table.js';
import { EnumField, IgnoresUnknownFields, LABELS } from '../../../platform/validation/index.js';

@IgnoresUnknownFields()
export class ExportLoggedQueryDto {
  @EnumField(TABLE_FORMATS, { label: LABELS.format, default: 'csv' })
  format!: TableFormat;
}
