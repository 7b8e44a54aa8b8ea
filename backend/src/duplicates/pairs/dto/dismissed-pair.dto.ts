import { ApiProperty } from '@nestjs/swagger';
import { CitizenDto } from '../../../citizens/index.js';
import { PageOf } from '../../../platform/http/page.dto.js';

export class DismissedPairDto {
  @ApiProperty() id!: string;
  @ApiProperty() a!: CitizenDto;
  @ApiProperty() b!: CitizenDto;
  @ApiProperty({ type: String, nullable: true }) dismissedBy!: string | null;
  @ApiProperty() createdAt!: Date;
}

export class DismissedPairPageDto extends PageOf(DismissedPairDto) {}
