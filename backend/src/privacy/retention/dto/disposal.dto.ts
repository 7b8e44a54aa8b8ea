import { ApiProperty } from '@nestjs/swagger';
import { PageOf } from '../../../platform/http/page.dto.js';
import { DISPOSAL_CAUSES } from '../entities/disposal.entity.js';

export class RemovedCountDto {
  @ApiProperty() name!: string;
  @ApiProperty() title!: string;
  @ApiProperty() count!: number;
}

export class DisposalDto {
  @ApiProperty() id!: string;
  @ApiProperty({ type: String, enum: DISPOSAL_CAUSES }) cause!: (typeof DISPOSAL_CAUSES)[number];
  @ApiProperty({ type: String, nullable: true }) citizenId!: string | null;
  @ApiProperty({ type: Date, nullable: true }) olderThan!: Date | null;
  @ApiProperty({ type: [RemovedCountDto] }) removed!: RemovedCountDto[];
  @ApiProperty() createdAt!: Date;
}

export class DisposalPageDto extends PageOf(DisposalDto) {}
