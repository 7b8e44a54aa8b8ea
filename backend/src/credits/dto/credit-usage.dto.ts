import { ApiProperty } from '@nestjs/swagger';
import { IgnoresUnknownFields, IntegerField } from '../../platform/validation/index.js';
import { LABELS } from '../credits.messages.js';

@IgnoresUnknownFields()
export class CreditUsageQueryDto {
  @IntegerField({ label: LABELS.days, min: 1, max: 366, default: 30, fromText: true })
  days!: number;
}

export class FeatureUsageDto {
  @ApiProperty() day!: string;
  @ApiProperty() feature!: string;
  @ApiProperty() label!: string;
  @ApiProperty() uses!: number;
  @ApiProperty() credits!: number;
}

export class CreditUsageDto {
  @ApiProperty() from!: string;
  @ApiProperty() to!: string;
  @ApiProperty({ type: [FeatureUsageDto] }) items!: FeatureUsageDto[];
}
