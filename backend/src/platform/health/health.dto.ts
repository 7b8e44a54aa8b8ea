import { ApiProperty } from '@nestjs/swagger';

const HEALTH_WARNINGS = ['disk_low', 'jobs_stalled'] as const;
export type HealthWarning = (typeof HEALTH_WARNINGS)[number];

export class HealthDto {
  @ApiProperty({ enum: ['ok'] }) status!: 'ok';

  @ApiProperty({ enum: HEALTH_WARNINGS, isArray: true, required: false })
  warnings?: HealthWarning[];
}
