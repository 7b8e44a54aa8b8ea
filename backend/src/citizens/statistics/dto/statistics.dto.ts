import { ApiProperty } from '@nestjs/swagger';

const NULLABLE_TEXT = { type: String, nullable: true };

class StatusCountsDto {
  @ApiProperty() active!: number;
  @ApiProperty() moved!: number;
  @ApiProperty() deceased!: number;
}

export class GenderCountsDto {
  @ApiProperty() female!: number;
  @ApiProperty() male!: number;
  @ApiProperty() unknown!: number;
}

class ProvinceCountDto {
  @ApiProperty(NULLABLE_TEXT) province!: string | null;
  @ApiProperty() count!: number;
}

class DistrictCountDto extends ProvinceCountDto {
  @ApiProperty(NULLABLE_TEXT) district!: string | null;
}

export class AgeBandDto extends GenderCountsDto {
  @ApiProperty() fromAge!: number;
  @ApiProperty({ type: Number, nullable: true }) toAge!: number | null;
  @ApiProperty(NULLABLE_TEXT) bornFrom!: string | null;
  @ApiProperty() bornTo!: string;
}

class MonthCountDto {
  @ApiProperty() month!: string;
  @ApiProperty() count!: number;
}

export class StatisticsDto {
  @ApiProperty() total!: number;
  @ApiProperty() byStatus!: StatusCountsDto;
  @ApiProperty() byGender!: GenderCountsDto;
  @ApiProperty() missingBirthDate!: number;
  @ApiProperty({ type: [ProvinceCountDto] }) byProvince!: ProvinceCountDto[];
  @ApiProperty({ type: [DistrictCountDto] }) byDistrict!: DistrictCountDto[];

  @ApiProperty({
    type: [AgeBandDto],
    description: 'By the age reached this calendar year, as official population statistics count it',
  })
  ageBands!: AgeBandDto[];

  @ApiProperty({ type: [MonthCountDto] }) addedByMonth!: MonthCountDto[];
}
