import { ApiProperty } from '@nestjs/swagger';
import { type Actor, ACTOR_KINDS } from '../../platform/access/context.js';
import { PageOf } from '../../platform/http/page.dto.js';
import { EVENT_CATEGORIES, type EventType } from '../event-type.js';

const SUBJECT_KINDS = ['citizen', 'staff'] as const;

class AuditActorDto {
  @ApiProperty({ enum: ACTOR_KINDS }) kind!: Actor['kind'];
  @ApiProperty({ type: String, nullable: true }) id!: string | null;
  @ApiProperty() name!: string;
}

class AuditSubjectDto {
  @ApiProperty({ enum: SUBJECT_KINDS }) kind!: (typeof SUBJECT_KINDS)[number];
  @ApiProperty() name!: string;
}

export class AuditEventDto {
  @ApiProperty() id!: string;
  @ApiProperty() type!: string;
  @ApiProperty({ enum: EVENT_CATEGORIES, nullable: true }) category!: EventType['category'] | null;
  @ApiProperty() label!: string;
  @ApiProperty() actor!: AuditActorDto;
  @ApiProperty({ type: String, nullable: true }) subjectId!: string | null;
  @ApiProperty({ type: AuditSubjectDto, nullable: true }) subject!: AuditSubjectDto | null;
  @ApiProperty({ type: String, nullable: true }) address!: string | null;
  @ApiProperty() requestId!: string;
  @ApiProperty({ type: 'object', additionalProperties: {} }) facts!: Record<string, unknown>;
  @ApiProperty({ type: 'object', additionalProperties: {}, nullable: true })
  details!: Record<string, unknown> | null;
  @ApiProperty() detailsRemoved!: boolean;
  @ApiProperty() createdAt!: Date;
}

export class AuditPageDto extends PageOf(AuditEventDto) {}
