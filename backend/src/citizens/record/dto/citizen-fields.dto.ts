import { isMaskedNationalId, isValidNationalId } from '@kutuk/locale/national-id';
import { tidy } from '@kutuk/locale/text';
import { applyDecorators } from '@nestjs/common';
import {
  type CitizenField,
  type CitizenValues,
  DERIVED_LABELS,
  FIELDS,
  GENDERS,
  MAX_TEXT_LENGTH,
  STATUSES,
} from '../../../catalogue/index.js';
import {
  DayField,
  EnumField,
  type FieldMessage,
  IdField,
  IgnoredField,
  MapField,
  MESSAGES as VALIDATION,
  Satisfies,
  TextField,
  VersionField,
} from '../../../platform/validation/index.js';
import { LABELS, MESSAGES } from '../../citizens.messages.js';
import { OWN_VALUE_SCHEMA } from '../../own-fields/own-value-schema.js';
import { WithEachField } from './each-field.js';

const emptyAsUnknown = (text: string): string | null => tidy(text) || null;

/** A value that may be left out, and that null or empty text clears. */
const CLEARABLE = { optional: true, nullable: true, clean: emptyAsUnknown, limitsAsSent: true };

function CitizenText(field: CitizenField, clean = emptyAsUnknown): PropertyDecorator {
  return TextField({ ...CLEARABLE, label: FIELDS[field].label, maxLength: FIELDS[field].maxLength, clean });
}

/** The fields that are not plain text. */
const FORMATTED: Partial<Record<CitizenField, PropertyDecorator>> = {
  nationalId: applyDecorators(
    CitizenText('nationalId', (text) => emptyAsUnknown(text)?.replaceAll(' ', '') ?? null),
    Satisfies(
      (text: string) => isMaskedNationalId(text) || isValidNationalId(text),
      MESSAGES.invalidNationalId,
    ),
  ),
  birthDate: DayField({ ...CLEARABLE, label: FIELDS.birthDate.label }),
  gender: EnumField(GENDERS, { label: FIELDS.gender.label, optional: true, nullable: true }),
  status: EnumField(STATUSES, { label: FIELDS.status.label, optional: true }),
};

function faultOfExtra(key: string, value: unknown): FieldMessage | undefined {
  if (typeof value !== 'string') return VALIDATION.text;
  return Math.max(key.length, value.length) > MAX_TEXT_LENGTH
    ? VALIDATION.maxLength(MAX_TEXT_LENGTH)
    : undefined;
}

/** Any of the citizen's fields. A masked `nationalId` stands for the number that the record has. */
export class CitizenFieldsDto extends WithEachField<Partial<Pick<CitizenValues, CitizenField>>>(
  (field) => FORMATTED[field] ?? CitizenText(field),
) {
  @MapField(
    { schema: { type: 'string', maxLength: MAX_TEXT_LENGTH }, faultOf: faultOfExtra },
    { label: LABELS.extra, optional: true, nullable: true },
  )
  extra?: Record<string, string> | null;

  /** Each municipality has other fields, so `applyPatch` checks the entries. */
  @MapField(
    { schema: { ...OWN_VALUE_SCHEMA, nullable: true }, faultOf: () => undefined },
    {
      label: LABELS.custom,
      optional: true,
      description: 'Own values by key. Only these keys change, and null clears one',
    },
  )
  custom?: Record<string, unknown>;

  @IdField({
    label: DERIVED_LABELS.householdId,
    optional: true,
    nullable: true,
    description: 'Puts the person into this household. Null takes them out of theirs',
  })
  householdId?: string | null;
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
