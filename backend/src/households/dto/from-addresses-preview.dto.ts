import { ApiProperty } from '@nestjs/swagger';

export class UnknownHouseholdReasonsDto {
  @ApiProperty({ description: 'The neighbourhood, street or door is missing' }) vagueAddress!: number;
  @ApiProperty({ description: 'The building has flats or blocks, and the address names none' })
  noFlat!: number;
  @ApiProperty({ description: 'Too many people share the address for one home' }) crowded!: number;
  @ApiProperty({ description: 'Several households live at the address already' }) severalHouseholds!: number;
  @ApiProperty({ description: 'They have moved, or have died and left nobody at the address' }) gone!: number;
}

export class FromAddressesPreviewDto {
  @ApiProperty({ description: 'Residents who would get a household' }) people!: number;
  @ApiProperty({ description: 'Households that would be made' }) newHouseholds!: number;
  @ApiProperty({ description: 'Those of the people who would join a household that exists' })
  joining!: number;
  @ApiProperty({ description: 'Residents whose household would stay unknown' }) unknown!: number;
  @ApiProperty() reasons!: UnknownHouseholdReasonsDto;
}
