import { ApiProperty } from '@nestjs/swagger';
import { QueryGroupDto } from './query-result.dto.js';

export class PopulationDto {
  @ApiProperty({ description: 'Residents whose status is active' }) total!: number;

  @ApiProperty({ type: [QueryGroupDto], description: 'By age group and gender' })
  ages!: QueryGroupDto[];

  @ApiProperty({ type: [QueryGroupDto], description: 'By district and neighbourhood; the largest ones only' })
  neighbourhoods!: QueryGroupDto[];
}
