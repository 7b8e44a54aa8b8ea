import { ApiProperty } from '@nestjs/swagger';
import { CITIZEN_FIELDS, type CitizenField } from '../../catalogue/index.js';
import { CitizenDto } from '../../citizens/index.js';
import { TEXT_MAP } from '../../platform/http/openapi-schemas.js';
import { PageOf, PageQueryDto } from '../../platform/http/page.dto.js';
import { EnumField } from '../../platform/validation/index.js';
import { LABELS } from '../anomalies.messages.js';
import { AnomalyDismissalDto } from '../dismissals/dto/dismissal.dto.js';
import { ANOMALY_TYPES, type AnomalyType } from '../rules/anomaly-types.js';
import { AnomalyDescriptionDto } from './anomaly-description.dto.js';

export class AnomalyQueryDto extends PageQueryDto {
  @EnumField(ANOMALY_TYPES, { label: LABELS.type })
  type!: AnomalyType;

  @EnumField(['open', 'dismissed'], { label: LABELS.state, default: 'open' })
  state!: 'open' | 'dismissed';
}

/** Another record with the same identity number. */
export class NumberHolderDto {
  @ApiProperty() id!: string;
  @ApiProperty({ type: String, nullable: true }) givenName!: string | null;
  @ApiProperty({ type: String, nullable: true }) familyName!: string | null;
}

export class UnreadableOwnCellDto {
  @ApiProperty() key!: string;
  @ApiProperty() label!: string;
  @ApiProperty() text!: string;
}

export class AnomalyDto extends AnomalyDescriptionDto {
  @ApiProperty() citizen!: CitizenDto;

  @ApiProperty({ type: String, enum: CITIZEN_FIELDS, isArray: true, description: 'The fields to look at' })
  fields!: CitizenField[];

  @ApiProperty({
    type: [UnreadableOwnCellDto],
    description: 'For `unreadable_value`, the own fields to look at',
  })
  ownFields!: UnreadableOwnCellDto[];

  @ApiProperty({ ...TEXT_MAP, description: 'Likely right values, by field' })
  suggestion!: Record<string, string>;

  @ApiProperty({ type: [NumberHolderDto] }) sharedWith!: NumberHolderDto[];
  @ApiProperty({ type: AnomalyDismissalDto, nullable: true }) dismissal!: AnomalyDismissalDto | null;
}

export class AnomalyPageDto extends PageOf(AnomalyDto) {}
