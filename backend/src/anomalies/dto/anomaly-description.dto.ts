import { ApiProperty } from '@nestjs/swagger';
import { ANOMALY_TYPES, type AnomalyType, SEVERITIES, type Severity } from '../rules/anomaly-types.js';

export class AnomalyDescriptionDto {
  @ApiProperty({ type: 'string', enum: ANOMALY_TYPES, enumName: 'AnomalyType' }) type!: AnomalyType;
  @ApiProperty({ type: String, enum: SEVERITIES }) severity!: Severity;
  @ApiProperty() label!: string;
  @ApiProperty() advice!: string;
}
