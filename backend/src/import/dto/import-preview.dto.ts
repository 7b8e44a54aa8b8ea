import { ApiProperty } from '@nestjs/swagger';
import {
  CITIZEN_FIELDS,
  type CitizenField,
  DATE_ORDERS,
  type DateOrder,
  type OwnValue,
} from '../../catalogue/index.js';
import { IMPORT_FIELDS, type ImportField } from '../mapping/mapping.js';
import { MAPPING_SOURCES, type MappingSource } from '../preview/preview.js';
import { ImportCombinationDto } from './combination.dto.js';
import { ImportMessageDto } from './import-message.dto.js';

export class ImportColumnDto {
  @ApiProperty() index!: number;
  @ApiProperty() header!: string;
  @ApiProperty({ type: [String], description: 'With identity numbers masked' }) samples!: string[];
  @ApiProperty({ enum: IMPORT_FIELDS, nullable: true }) field!: ImportField | null;
  @ApiProperty({
    type: String,
    nullable: true,
    description: 'The key of the existing own field that it fills',
  })
  ownField!: string | null;
  @ApiProperty() confidence!: number;
  @ApiProperty() isDoubtful!: boolean;
  @ApiProperty({ enum: MAPPING_SOURCES }) source!: MappingSource;
  @ApiProperty() isAddressPart!: boolean;
  @ApiProperty({ type: String, nullable: true }) specialCategory!: string | null;
}

export class ImportSheetDto {
  @ApiProperty() name!: string;
  @ApiProperty() hidden!: boolean;
}

export class ImportFileRowDto {
  @ApiProperty() line!: number;
  @ApiProperty({ type: [String] }) cells!: string[];
}

export class ImportOwnCellDto {
  @ApiProperty() column!: number;
  @ApiProperty({
    oneOf: [
      { type: 'string' },
      { type: 'number' },
      { type: 'boolean' },
      { type: 'array', items: { type: 'string' } },
    ],
    description: 'As a citizen’s `custom` would have it, or the text of an unreadable cell',
  })
  value!: OwnValue;
  @ApiProperty() isUnreadable!: boolean;
}

export class ImportSampleRecordDto {
  @ApiProperty() line!: number;
  @ApiProperty({ type: 'object', additionalProperties: { type: 'string' } }) values!: Record<string, string>;
  @ApiProperty({ enum: CITIZEN_FIELDS, isArray: true }) unreadable!: CitizenField[];
  @ApiProperty({ type: [ImportOwnCellDto], description: 'The cells that fill own fields, new ones included' })
  ownCells!: ImportOwnCellDto[];
}

export class ImportPreviewDto {
  @ApiProperty() format!: string;
  @ApiProperty({ type: String, nullable: true }) encoding!: string | null;
  @ApiProperty({ type: [String], description: 'Those that can be chosen' }) encodings!: string[];
  @ApiProperty({ type: String, nullable: true }) separator!: string | null;
  @ApiProperty({ type: [String] }) separators!: string[];
  @ApiProperty({ type: [ImportSheetDto] }) sheets!: ImportSheetDto[];
  @ApiProperty({ description: 'The first of `sheetsRead`' }) sheet!: number;
  @ApiProperty({ type: [Number] }) sheetsRead!: number[];
  @ApiProperty({ type: Number, nullable: true }) headerRow!: number | null;
  @ApiProperty({ enum: DATE_ORDERS }) dateOrder!: DateOrder;
  @ApiProperty({ type: [ImportCombinationDto], description: 'What `mapping` cannot say by itself' })
  combinations!: ImportCombinationDto[];
  @ApiProperty({ type: [Number] }) extraColumns!: number[];
  @ApiProperty({ type: [ImportColumnDto] }) columns!: ImportColumnDto[];
  @ApiProperty({ type: [ImportFileRowDto] }) firstRows!: ImportFileRowDto[];
  @ApiProperty({ type: [ImportSampleRecordDto], description: 'The first rows as they would be stored' })
  records!: ImportSampleRecordDto[];
  @ApiProperty() estimatedRows!: number;
  @ApiProperty({ enum: MAPPING_SOURCES, description: 'Who decided last on the mapping' })
  source!: MappingSource;
  @ApiProperty({
    type: ImportMessageDto,
    nullable: true,
    description: 'Why a model that was asked did not answer',
  })
  fallback!: ImportMessageDto | null;
}
