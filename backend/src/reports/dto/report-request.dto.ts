import { IntersectionType } from '@nestjs/swagger';
import { EVERYONE, type Filter } from '../../catalogue/index.js';
import { IsFilter, type Sort, SORTS } from '../../citizens/index.js';
import { TABLE_FORMATS, type TableFormat } from '../../platform/tables/table.js';
import {
  BooleanField,
  EnumField,
  EnumListField,
  LABELS as COMMON_LABELS,
  PurposeField,
  TextField,
  trim,
  VersionField,
} from '../../platform/validation/index.js';
import { type Grouping, GROUPINGS, MAX_GROUPINGS } from '../../questions/index.js';
import {
  REPORT_COLUMNS,
  REPORT_VIEWS,
  type ReportColumn,
  type ReportDefinition,
  type ReportView,
} from '../report-definition.js';
import { LABELS } from '../reports.messages.js';

const REPORT_NAME = { label: LABELS.name, minLength: 1, maxLength: 200, clean: trim };

export class ReportDefinitionDto implements ReportDefinition {
  @IsFilter({ default: EVERYONE })
  filter!: Filter;

  @EnumListField(REPORT_COLUMNS, {
    label: LABELS.columns,
    enumName: 'ReportColumn',
    unique: true,
    default: [],
    description: 'None means the whole record',
  })
  columns!: ReportColumn[];

  @EnumListField(GROUPINGS, {
    label: LABELS.groupBy,
    enumName: 'Grouping',
    maxItems: MAX_GROUPINGS,
    unique: true,
    default: [],
    description: 'With any, the report counts instead of listing',
  })
  groupBy!: Grouping[];

  @EnumField(SORTS, { label: LABELS.sort, default: 'familyName' })
  sort!: Sort;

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

  @PurposeField({ optional: true, description: 'Needed with revealNationalIds, and kept in the audit trail' })
  purpose?: string;
}

export class ExportReportDto extends IntersectionType(ReportDefinitionDto, ExportOptionsDto) {
  @TextField({ ...REPORT_NAME, optional: true })
  name?: string;
}
