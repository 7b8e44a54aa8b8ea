import { ApiProperty } from '@nestjs/swagger';
import { PageOf } from '../../platform/http/page.dto.js';

export class ListDto {
  @ApiProperty() id!: string;
  @ApiProperty() name!: string;
  @ApiProperty({ description: 'Records in the bin are not counted' }) members!: number;
  @ApiProperty({ description: 'The members who are ticked off' }) done!: number;
  @ApiProperty() left!: number;
  @ApiProperty({ type: String, nullable: true }) createdByName!: string | null;
  @ApiProperty() createdAt!: Date;
  @ApiProperty({ type: Date, nullable: true }) deletedAt!: Date | null;
}

export class ListPageDto extends PageOf(ListDto) {}
