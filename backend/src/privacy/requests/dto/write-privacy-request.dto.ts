import { today } from '@kutuk/locale/calendar';
import {
  DayField,
  EnumField,
  IdField,
  IgnoresUnknownFields,
  NameField,
  Satisfies,
  TextField,
  trim,
} from '../../../platform/validation/index.js';
import { LABELS, PROBLEMS } from '../../privacy.messages.js';
import { OUTCOMES, REQUEST_KINDS } from '../entities/request.entity.js';

const LONG_TEXT = { maxLength: 5000, clean: trim, optional: true };

@IgnoresUnknownFields()
export class RecordPrivacyRequestDto {
  @EnumField(REQUEST_KINDS, { label: LABELS.kind })
  kind!: (typeof REQUEST_KINDS)[number];

  @NameField({ label: LABELS.applicant })
  applicant!: string;

  @IdField({ label: LABELS.resident, optional: true })
  citizenId?: string;

  @TextField({ label: LABELS.description, ...LONG_TEXT })
  description?: string;

  @Satisfies((day: string) => day >= '2000' && day <= today(), PROBLEMS.notRecent)
  @DayField({ label: LABELS.receivedOn, optional: true })
  receivedOn?: string;
}

@IgnoresUnknownFields()
export class ClosePrivacyRequestDto {
  @EnumField(OUTCOMES, { label: LABELS.outcome })
  outcome!: (typeof OUTCOMES)[number];

  @TextField({ label: LABELS.reasons, ...LONG_TEXT, description: 'Needed unless the request is fulfilled' })
  reasons?: string;
}
