import { ApiProperty } from '@nestjs/swagger';
import { EnumField, IdListField, TextField } from '../../../platform/validation/index.js';
import { REPORT_NAME, ReportDefinitionDto } from '../../dto/report-request.dto.js';
import { ReportPreviewDto } from '../../dto/report.dto.js';
import { LABELS } from '../../reports.messages.js';

export const PRINTOUT_KINDS = ['table', 'record', 'labels', 'phones'] as const;
export type PrintoutKind = (typeof PRINTOUT_KINDS)[number];

/** As many as the list can select. A printout of too many is then refused in the usual words. */
const MAX_IDS = 20_000;

export class PrintoutRequestDto extends ReportDefinitionDto {
  @EnumField(PRINTOUT_KINDS, {
    label: LABELS.printoutKind,
    default: 'table',
    description: 'What the rows are for, which names the audit event',
  })
  kind!: PrintoutKind;

  @TextField({ ...REPORT_NAME, optional: true })
  title?: string;

  @IdListField({
    label: LABELS.ids,
    optional: true,
    minItems: 1,
    maxItems: MAX_IDS,
    description: 'Narrows a list to these residents',
  })
  ids?: string[];
}

export class PrintoutDto extends ReportPreviewDto {
  @ApiProperty({ type: [String], description: 'The key of each column' }) columns!: string[];
  @ApiProperty({ description: 'The filter in words' }) description!: string;
}
