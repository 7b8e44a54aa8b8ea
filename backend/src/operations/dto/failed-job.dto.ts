import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import { PageOf } from '../../platform/http/page.dto.js';

export class FailedJobDto {
  @ApiProperty() id!: string;
  @ApiProperty() name!: string;
  @ApiProperty({ type: String, nullable: true }) tenantName!: string | null;
  @ApiProperty() requestId!: string;
  @ApiProperty() attempts!: number;
  @ApiProperty() failure!: string;
  @ApiProperty() failedAt!: Date;
  @ApiPropertyOptional({ description: 'Present when the job can only be discarded' }) whyNoRetry?: string;
}

export class FailedJobPageDto extends PageOf(FailedJobDto) {}
