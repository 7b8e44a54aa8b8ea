import { IntersectionType } from '@nestjs/swagger';
import { MAX_KEY_LENGTH } from '../../catalogue/index.js';
import { TABLE_FORMATS, type TableFormat } from '../../platform/tables/table.js';
import {
  BooleanField,
  EnumField,
  IntegerField,
  LABELS as COMMON_LABELS,
  PurposeField,
  TextField,
  trim,
  VersionField,
} from '../../platform/validation/index.js';
import { QUERY_LABELS, QueryPartsDto } from '../../query/index.js';
import { REPORT_VIEWS, type ReportDefinition, type ReportView } from '../report-definition.js';
import { LABELS } from '../reports.messages.js';

export const REPORT_NAME = { label: LABELS.name, minLength: 1, maxLength: 200, clean: trim };

export class ReportDefinitionDto extends QueryPartsDto implements ReportDefinition {
  @IntegerField({
    label: QUERY_LABELS.limit,
    min: 1,
    optional: true,
    description: 'Keeps only the first rows',
  })
  limit?: number;

  @TextField({
    label: LABELS.sort,
    maxLength: MAX_KEY_LENGTH,
    default: 'familyName',
    description: 'The key of the field by which residents are listed if there is no orderBy',
  })
  sort!: string;

  @EnumField(REPORT_VIEWS, { label: LABELS.view, default: 'table' })
  view!: ReportView;
}

export class CreateReportDto extends ReportDefinitionDto {
  @TextField(REPORT_NAME)
  name!: string;
}

export class ReplaceReportDto extends CreateReportDto {
  @VersionField()
  version!: number;
}

export class ExportOptionsDto {
  @EnumField(TABLE_FORMATS, { label: COMMON_LABELS.format, default: 'csv' })
  format!: TableFormat;

  @BooleanField({ label: LABELS.reveal, default: false })
  revealNationalIds!: boolean;

  @BooleanField({
    label: LABELS.withTotals,
    default: false,
    description: 'Adds the totals to a report with groupings, and makes a cross table of two',
  })
  withTotals!: boolean;

  @PurposeField({ optional: true, description: 'Needed with revealNationalIds, and kept in the audit trail' })
  purpose?: string;
}

export class ExportReportDto extends IntersectionType(ReportDefinitionDto, ExportOptionsDto) {
  @TextField({ ...REPORT_NAME, optional: true })
  name?: string;
}
