import { tidy } from '@kutuk/locale/text';
import { ApiProperty } from '@nestjs/swagger';
import {
  EnumField,
  LABELS as COMMON_LABELS,
  TextField,
  VersionField,
} from '../../../platform/validation/index.js';
import { LABELS } from '../../anomalies.messages.js';
import { ANOMALY_TYPES, type AnomalyType } from '../../rules/anomaly-types.js';

export class AnomalyDismissalDto {
  @ApiProperty() id!: string;
  @ApiProperty() reason!: string;
  @ApiProperty({ type: String, nullable: true }) actorName!: string | null;
  @ApiProperty() createdAt!: Date;
}

export class NewAnomalyDismissalDto {
  @EnumField(ANOMALY_TYPES, { label: LABELS.type, enumName: 'AnomalyType' })
  type!: AnomalyType;

  @TextField({ label: COMMON_LABELS.purpose, minLength: 1, maxLength: 500, clean: tidy })
  reason!: string;

  @VersionField({ optional: true, description: 'The version of the record that was looked at' })
  version?: number;
}
