import { ApiProperty } from '@nestjs/swagger';
import type { Filter } from '../../catalogue/index.js';
import { ApiFilterProperty, type Sort, SORTS } from '../../citizens/index.js';
import { PageOf } from '../../platform/http/page.dto.js';
import { type Grouping, GROUPINGS } from '../../questions/index.js';
import { REPORT_COLUMNS, REPORT_VIEWS, type ReportColumn, type ReportView } from '../report-definition.js';

export class ReportDto {
  @ApiProperty() id!: string;
  @ApiProperty() name!: string;
  @ApiFilterProperty() filter!: Filter;

  @ApiProperty({ type: String, enum: REPORT_COLUMNS, enumName: 'ReportColumn', isArray: true })
  columns!: ReportColumn[];

  @ApiProperty({ type: String, enum: GROUPINGS, enumName: 'Grouping', isArray: true })
  groupBy!: Grouping[];

  @ApiProperty({ type: String, enum: SORTS }) sort!: Sort;
  @ApiProperty({ type: String, enum: REPORT_VIEWS }) view!: ReportView;
  @ApiProperty({ description: 'The filter in words' }) description!: string;
  @ApiProperty({ type: String, nullable: true }) authorName!: string | null;
  @ApiProperty() version!: number;
  @ApiProperty() createdAt!: Date;
  @ApiProperty() updatedAt!: Date;
}

export class ReportPageDto extends PageOf(ReportDto) {}

export class ReportGroupDto {
  @ApiProperty({ type: [String], description: 'One for each grouping' }) labels!: string[];
  @ApiProperty() count!: number;
  @ApiFilterProperty({ description: "Picks the group from among the report's residents" }) filter!: Filter;
}

export class ReportPreviewDto {
  @ApiProperty({ description: 'Residents that the filter matches' }) total!: number;
  @ApiProperty({ description: 'Rows that an export would hold' }) rowCount!: number;
  @ApiProperty({ type: [String] }) headers!: string[];

  @ApiProperty({
    type: 'array',
    items: { type: 'array', items: { anyOf: [{ type: 'string' }, { type: 'number' }], nullable: true } },
  })
  rows!: (string | number | null)[][];

  @ApiProperty({ type: [ReportGroupDto], description: 'The rows again, if the report counts' })
  groups!: ReportGroupDto[];
}
