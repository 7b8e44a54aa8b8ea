import { IntersectionType } from '@nestjs/swagger';
import { PageQueryDto } from '../../platform/http/page.dto.js';
import { TABLE_FORMATS } from '../../platform/tables/table.js';
import {
  DayField,
  EnumField,
  IdField,
  IgnoresUnknownFields,
  LABELS as COMMON_LABELS,
  TextField,
} from '../../platform/validation/index.js';
import { LABELS } from '../audit.messages.js';
import { EVENT_CATEGORIES, type EventType } from '../event-type.js';

@IgnoresUnknownFields()
export class AuditFilterDto {
  @TextField({ label: LABELS.type, maxLength: 100, optional: true })
  type?: string;

  @EnumField(EVENT_CATEGORIES, { label: LABELS.category, optional: true })
  category?: EventType['category'];

  @IdField({ label: LABELS.actor, optional: true })
  actorId?: string;

  @IdField({ label: LABELS.subject, optional: true })
  subjectId?: string;

  @DayField({ label: LABELS.from, optional: true })
  from?: string;

  @DayField({ label: LABELS.to, optional: true })
  to?: string;
}

@IgnoresUnknownFields()
export class AuditQueryDto extends IntersectionType(PageQueryDto, AuditFilterDto) {}

export class AuditExportQueryDto extends AuditFilterDto {
  @EnumField(TABLE_FORMATS, { label: COMMON_LABELS.format, default: 'csv' })
  format!: (typeof TABLE_FORMATS)[number];
}
