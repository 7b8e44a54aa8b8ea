import { ApiProperty } from '@nestjs/swagger';
import { type Gender, GENDERS, type Status, STATUSES } from '../../../catalogue/index.js';
import { TEXT_MAP } from '../../../platform/http/openapi-schemas.js';
import { PageOf } from '../../../platform/http/page.dto.js';

const TEXT = { type: String, nullable: true };

class RecordOriginDto {
  @ApiProperty() importId!: string;
  @ApiProperty({ type: Number, nullable: true }) line!: number | null;
}

export class CitizenDto {
  @ApiProperty() id!: string;
  @ApiProperty({ ...TEXT, description: 'Masked' }) nationalId!: string | null;
  @ApiProperty(TEXT) externalId!: string | null;
  @ApiProperty(TEXT) givenName!: string | null;
  @ApiProperty(TEXT) familyName!: string | null;
  @ApiProperty(TEXT) motherName!: string | null;
  @ApiProperty(TEXT) fatherName!: string | null;
  @ApiProperty(TEXT) birthPlace!: string | null;
  @ApiProperty(TEXT) province!: string | null;
  @ApiProperty(TEXT) district!: string | null;
  @ApiProperty(TEXT) neighbourhood!: string | null;
  @ApiProperty(TEXT) address!: string | null;
  @ApiProperty(TEXT) postalCode!: string | null;
  @ApiProperty(TEXT) phone!: string | null;
  @ApiProperty(TEXT) email!: string | null;
  @ApiProperty(TEXT) occupation!: string | null;
  @ApiProperty(TEXT) birthDate!: string | null;
  @ApiProperty({ type: String, enum: GENDERS, nullable: true }) gender!: Gender | null;
  @ApiProperty({ type: String, enum: STATUSES }) status!: Status;
  @ApiProperty(TEXT_MAP) extra!: Record<string, string>;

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
