import { isMaskedNationalId, isValidNationalId } from '@kutuk/locale/national-id';
import { tidy } from '@kutuk/locale/text';
import {
  type CitizenField,
  FIELDS,
  type Gender,
  GENDERS,
  MAX_TEXT_LENGTH,
  type Status,
  STATUSES,
} from '../../../catalogue/index.js';
import {
  DayField,
  EnumField,
  type FieldMessage,
  IgnoredField,
  MapField,
  MESSAGES as VALIDATION,
  Satisfies,
  TextField,
  VersionField,
} from '../../../platform/validation/index.js';
import { LABELS, MESSAGES } from '../../citizens.messages.js';

const emptyAsUnknown = (text: string): string | null => tidy(text) || null;

/** A value that may be left out, and that null or empty text clears. */
const CLEARABLE = { optional: true, nullable: true, clean: emptyAsUnknown, limitsAsSent: true };

function CitizenText(field: CitizenField, clean = emptyAsUnknown): PropertyDecorator {
  return TextField({ ...CLEARABLE, label: FIELDS[field].label, maxLength: FIELDS[field].maxLength, clean });
}

function faultOfExtra(key: string, value: unknown): FieldMessage | undefined {
  if (typeof value !== 'string') return VALIDATION.text;
  return Math.max(key.length, value.length) > MAX_TEXT_LENGTH
    ? VALIDATION.maxLength(MAX_TEXT_LENGTH)
    : undefined;
}

/** Any of the citizen's fields. A masked `nationalId` stands for the number that the record has. */
export class CitizenFieldsDto {
  @CitizenText('externalId') externalId?: string | null;
  @CitizenText('givenName') givenName?: string | null;
  @CitizenText('familyName') familyName?: string | null;
  @CitizenText('motherName') motherName?: string | null;
  @CitizenText('fatherName') fatherName?: string | null;
  @CitizenText('birthPlace') birthPlace?: string | null;
  @CitizenText('province') province?: string | null;
  @CitizenText('district') district?: string | null;
  @CitizenText('neighbourhood') neighbourhood?: string | null;
  @CitizenText('address') address?: string | null;
  @CitizenText('postalCode') postalCode?: string | null;
  @CitizenText('phone') phone?: string | null;
  @CitizenText('email') email?: string | null;
  @CitizenText('occupation') occupation?: string | null;

  @Satisfies(
    (text: string) => isMaskedNationalId(text) || isValidNationalId(text),
    MESSAGES.invalidNationalId,
  )
  @CitizenText('nationalId', (text) => emptyAsUnknown(text)?.replaceAll(' ', '') ?? null)
  nationalId?: string | null;

  @DayField({ ...CLEARABLE, label: FIELDS.birthDate.label })
  birthDate?: string | null;

  @EnumField(GENDERS, { label: FIELDS.gender.label, optional: true, nullable: true })
  gender?: Gender | null;

  @EnumField(STATUSES, { label: FIELDS.status.label, optional: true })
  status?: Status;

  @MapField(
    { schema: { type: 'string', maxLength: MAX_TEXT_LENGTH }, faultOf: faultOfExtra },
    { label: LABELS.extra, optional: true, nullable: true },
  )
  extra?: Record<string, string> | null;
}

/** A program may send back the whole record that it read, so the read-only fields are accepted too. */
export class CitizenEditDto extends CitizenFieldsDto {
  @VersionField() version!: number;

  @IgnoredField() id?: undefined;
  @IgnoredField() unreadable?: undefined;
  @IgnoredField() source?: undefined;
  @IgnoredField() onLegalHold?: undefined;
  @IgnoredField() createdAt?: undefined;
  @IgnoredField() updatedAt?: undefined;
  @IgnoredField() deletedAt?: undefined;
}
