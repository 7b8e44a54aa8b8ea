import { ApiProperty, type ApiPropertyOptions } from '@nestjs/swagger';
import {
  type CitizenField,
  type CitizenValues,
  GENDERS,
  type OwnValue,
  STATUSES,
} from '../../../catalogue/index.js';
import { TEXT_MAP } from '../../../platform/http/openapi-schemas.js';
import { PageOf } from '../../../platform/http/page.dto.js';
import { OWN_VALUE_SCHEMA } from '../../own-fields/own-value-schema.js';
import { WithEachField } from './each-field.js';

const TEXT = { type: String, nullable: true };

/** The fields that are not plain text. */
const FORMATTED: Partial<Record<CitizenField, ApiPropertyOptions>> = {
  nationalId: { ...TEXT, description: 'Masked' },
  gender: { type: String, enum: GENDERS, nullable: true },
  status: { type: String, enum: STATUSES },
};

class RecordOriginDto {
  @ApiProperty() importId!: string;
  @ApiProperty({ type: Number, nullable: true }) line!: number | null;
}

export class CitizenDto extends WithEachField<Pick<CitizenValues, CitizenField>>((field) =>
  ApiProperty(FORMATTED[field] ?? TEXT),
) {
  @ApiProperty() id!: string;

  @ApiProperty({ ...TEXT, description: 'Shared by the people who live together. Null where that is unknown' })
  householdId!: string | null;

  @ApiProperty(TEXT_MAP) extra!: Record<string, string>;

  @ApiProperty({
    type: 'object',
    additionalProperties: OWN_VALUE_SCHEMA,
    description: 'The values of own fields, by key. A field without a value is left out',
  })
  custom!: Record<string, OwnValue>;

  @ApiProperty({ ...TEXT_MAP, description: 'The text of imported cells that could not be read' })
  unreadable!: Record<string, string>;

  @ApiProperty({ type: RecordOriginDto, nullable: true }) source!: RecordOriginDto | null;
  @ApiProperty() onLegalHold!: boolean;
  @ApiProperty() version!: number;
  @ApiProperty() createdAt!: Date;
  @ApiProperty() updatedAt!: Date;
  @ApiProperty({ type: Date, nullable: true }) deletedAt!: Date | null;
}

export class CitizenPageDto extends PageOf(CitizenDto) {}

export class RevealedNationalIdDto {
  @ApiProperty(TEXT) nationalId!: string | null;
}
