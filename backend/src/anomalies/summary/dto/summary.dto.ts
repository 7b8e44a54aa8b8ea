import { ApiProperty } from '@nestjs/swagger';
import { AnomalyDescriptionDto } from '../../dto/anomaly-description.dto.js';

class AnomalyCountDto extends AnomalyDescriptionDto {
  @ApiProperty() records!: number;
  @ApiProperty() dismissed!: number;
}

export class AnomalySummaryDto {
  @ApiProperty({
    type: 'object',
    additionalProperties: { type: 'number' },
    description: 'Open anomalies by type: one for each record, and for unreadable_value one for each cell',
  })
  counts!: Record<string, number>;

  @ApiProperty({ type: [AnomalyCountDto], description: 'Every type, the most severe first' })
  types!: AnomalyCountDto[];

  @ApiProperty() records!: number;
  @ApiProperty({ description: 'Records with any open anomaly' }) affected!: number;

  @ApiProperty({ type: Number, nullable: true, description: 'From 0 to 100; null for an empty register' })
  score!: number | null;
}

export class QualityDayDto {
  @ApiProperty() day!: string;
  @ApiProperty() score!: number;
  @ApiProperty() records!: number;
  @ApiProperty() affected!: number;
}

export class QualityHistoryDto {
  @ApiProperty({ type: [QualityDayDto] }) days!: QualityDayDto[];
}
