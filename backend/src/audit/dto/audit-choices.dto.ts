import { ApiProperty } from '@nestjs/swagger';
import { EVENT_CATEGORIES, type EventType } from '../event-type.js';

class AuditTypeChoiceDto {
  @ApiProperty() type!: string;
  @ApiProperty({ enum: EVENT_CATEGORIES }) category!: EventType['category'];
  @ApiProperty() label!: string;
}

class AuditActorChoiceDto {
  @ApiProperty() id!: string;
  @ApiProperty() name!: string;
}

export class AuditChoicesDto {
  @ApiProperty({ type: [AuditTypeChoiceDto] }) types!: AuditTypeChoiceDto[];
  @ApiProperty({ type: [AuditActorChoiceDto] }) actors!: AuditActorChoiceDto[];
}
