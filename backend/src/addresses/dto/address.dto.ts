import type { ParsedAddress } from '@kutuk/locale/addresses/parse-address';
import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import { FIELDS } from '../../catalogue/index.js';
import { TextField } from '../../platform/validation/index.js';

const { address, province, district } = FIELDS;

export class ParseAddressDto {
  @TextField({ label: address.label, maxLength: address.maxLength })
  text!: string;

  @TextField({ label: province.label, maxLength: province.maxLength, optional: true, nullable: true })
  province?: string | null;

  @TextField({ label: district.label, maxLength: district.maxLength, optional: true, nullable: true })
  district?: string | null;
}

export class ParsedAddressDto implements ParsedAddress {
  @ApiProperty({ type: String, nullable: true }) province!: string | null;
  @ApiProperty({ type: String, nullable: true }) district!: string | null;
  @ApiProperty({ type: String, nullable: true }) neighbourhood!: string | null;
  @ApiProperty({ type: String, nullable: true }) street!: string | null;
  @ApiProperty({ type: String, nullable: true }) door!: string | null;
  @ApiProperty({ type: String, nullable: true }) flat!: string | null;

  @ApiPropertyOptional({ type: Boolean, description: 'Present if `neighbourhood` is the name of a village' })
  isVillage?: true;
}
