import { ApiProperty } from '@nestjs/swagger';
import type { FieldType, Filter } from '../../catalogue/index.js';
import { ApiFilterProperty } from '../../citizens/index.js';
import { PageOf } from '../../platform/http/page.dto.js';
import {
  ApiTypesProperty,
  ApiUnknownHouseholdsProperty,
  GroupByDto,
  MeasureDto,
  OrderByDto,
  QueryGroupDto,
  QueryTotalsDto,
} from '../../query/index.js';
import { REPORT_VIEWS, type ReportView } from '../report-definition.js';

export class ReportDto {
  @ApiProperty() id!: string;
  @ApiProperty() name!: string;
  @ApiFilterProperty() filter!: Filter;
  @ApiProperty({ required: false }) onePerHousehold?: boolean;
  @ApiProperty({ type: [String] }) columns!: string[];
  @ApiProperty({ type: [String], description: 'The keys of the groupings' }) groupBy!: string[];
  @ApiProperty({ type: [GroupByDto], description: 'The groupings with their bands and units' })
  groupings!: GroupByDto[];
  @ApiProperty({ type: [MeasureDto] }) measures!: MeasureDto[];
  @ApiProperty({ type: [OrderByDto] }) orderBy!: OrderByDto[];
  @ApiProperty({ required: false }) limit?: number;
  @ApiProperty() sort!: string;
  @ApiProperty({ type: String, enum: REPORT_VIEWS }) view!: ReportView;
  @ApiProperty({ description: 'The filter in words' }) description!: string;

  @ApiProperty({
    type: String,
    nullable: true,
    description: 'Why the report cannot run, such as a retired field',
  })
  problem!: string | null;

  @ApiProperty({ type: String, nullable: true }) authorName!: string | null;
  @ApiProperty() version!: number;
  @ApiProperty() createdAt!: Date;
  @ApiProperty() updatedAt!: Date;
}

export class ReportPageDto extends PageOf(ReportDto) {}

export class ReportPreviewDto {
  @ApiProperty({ description: 'Residents that the filter matches' }) total!: number;
  @ApiProperty({ description: 'Rows that an export would hold' }) rowCount!: number;
  @ApiProperty({ type: [String] }) headers!: string[];
  @ApiTypesProperty() types!: FieldType[];

  @ApiProperty({
    type: 'array',
    items: { type: 'array', items: { anyOf: [{ type: 'string' }, { type: 'number' }], nullable: true } },
  })
  rows!: (string | number | null)[][];

  @ApiProperty({ type: [QueryGroupDto], description: 'The rows again, if the report counts' })
  groups!: QueryGroupDto[];

  @ApiProperty({ type: QueryTotalsDto, nullable: true }) totals!: QueryTotalsDto | null;
  @ApiUnknownHouseholdsProperty() unknownHouseholds?: number;
}
