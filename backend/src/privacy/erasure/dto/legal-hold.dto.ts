import { ApiProperty } from '@nestjs/swagger';
import { IgnoresUnknownFields, PurposeField } from '../../../platform/validation/index.js';
import { LABELS } from '../../privacy.messages.js';

@IgnoresUnknownFields()
export class PlaceLegalHoldDto {
  @PurposeField({ label: LABELS.reasons })
  reason!: string;
}

export class LegalHoldDto {
  @ApiProperty({ type: String, nullable: true }) reason!: string | null;
}
