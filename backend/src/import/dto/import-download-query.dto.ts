import { TABLE_FORMATS } from '../../platform/tables/table.js';
import { EnumField, IgnoresUnknownFields, LABELS } from '../../platform/validation/index.js';

@IgnoresUnknownFields()
export class ImportDownloadQueryDto {
  @EnumField(TABLE_FORMATS, { label: LABELS.format, default: 'xlsx' })
  format!: (typeof TABLE_FORMATS)[number];
}
