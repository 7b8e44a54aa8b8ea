import { ApiProperty } from '@nestjs/swagger';
import { SCAN_STATUSES, type ScanStatus } from '../entities/scan.entity.js';

export class StartedScanDto {
  @ApiProperty() id!: string;
}

export class DuplicateScanDto {
  @ApiProperty() id!: string;
  @ApiProperty({ type: String, enum: SCAN_STATUSES }) status!: ScanStatus;
  @ApiProperty({ description: 'From 0 to 1' }) progress!: number;
  @ApiProperty({ type: Number, nullable: true }) records!: number | null;
  @ApiProperty() createdAt!: Date;
  @ApiProperty({ type: Date, nullable: true }) finishedAt!: Date | null;
}
