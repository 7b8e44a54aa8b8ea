import { ApiProperty } from '@nestjs/swagger';
import { FIELDS } from '../../../catalogue/index.js';
import { IgnoresUnknownFields, TextField } from '../../../platform/validation/index.js';

export class ProvinceDto {
  @ApiProperty() plateCode!: string;
  @ApiProperty() name!: string;
  @ApiProperty({ type: [String] }) districts!: readonly string[];
}

export class ProvinceListDto {
  @ApiProperty({ type: [ProvinceDto] }) provinces!: readonly ProvinceDto[];
}

@IgnoresUnknownFields()
export class DistrictQueryDto {
  @TextField({ label: FIELDS.province.label, maxLength: FIELDS.province.maxLength })
  province!: string;

  @TextField({ label: FIELDS.district.label, maxLength: FIELDS.district.maxLength })
  district!: string;
}

export class NeighbourhoodListDto {
  @ApiProperty({ type: [String] }) neighbourhoods!: string[];
}
