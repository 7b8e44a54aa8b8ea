import { z } from 'zod';
import { isDay } from '@kutuk/locale/calendar';
import { isValidNationalId } from '@kutuk/locale/national-id';
import { tidy } from '@kutuk/locale/text';
import { pageSchema } from '../../platform/http/paging.js';
import { saying } from '../../platform/http/validation.js';
import { type CitizenField, FIELDS, GENDERS, MAX_TEXT_LENGTH, STATUSES } from '../../catalogue/index.js';

const PLAIN_TEXT_FIELDS = [
  'externalId',
  'givenName',
  'familyName',
  'motherName',
  'fatherName',
  'birthPlace',
  'province',
  'district',
  'neighbourhood',
  'address',
  'postalCode',
  'phone',
  'email',
  'occupation',
] as const satisfies CitizenField[];
type PlainTextField = (typeof PLAIN_TEXT_FIELDS)[number];

function plainTextFields<Schema>(
  schemaOf: (field: PlainTextField) => Schema,
): Record<PlainTextField, Schema> {
  return Object.fromEntries(PLAIN_TEXT_FIELDS.map((field) => [field, schemaOf(field)])) as Record<
    PlainTextField,
    Schema
  >;
}

export const citizenSchema = z
  .object({
    id: z.string(),
    nationalId: z.string().nullable().describe('Masked'),
    ...plainTextFields(() => z.string().nullable()),
    birthDate: z.string().nullable(),
    gender: z.enum(GENDERS).nullable(),
    status: z.enum(STATUSES),
    extra: z.record(z.string(), z.string()),
    unreadable: z
      .record(z.string(), z.string())
      .describe('The text of imported cells that could not be read'),
    source: z
      .object({ importId: z.string(), line: z.number().nullable() })
      .meta({ id: 'RecordOrigin' })
      .nullable(),
    onLegalHold: z.boolean(),
    version: z.number(),
    createdAt: z.date(),
    updatedAt: z.date(),
    deletedAt: z.date().nullable(),
  })
  .meta({ id: 'Citizen' });
export type Citizen = z.output<typeof citizenSchema>;

export const citizenPageSchema = pageSchema(citizenSchema).meta({ id: 'CitizenPage' });

/** Empty text means unknown. */
function typedText(maxLength: number): z.ZodType<string | null, string | null> {
  return z
    .string()
    .max(maxLength)
    .nullable()
    .transform((text) => tidy(text ?? '') || null);
}

export function isMasked(nationalId: string): boolean {
  return /^\*{9}..$/.test(nationalId);
}

/** Any of the citizen's fields. A masked `nationalId` stands for the number that the record has. */
export const citizenFieldsSchema = z
  .strictObject({
    ...plainTextFields((field) => typedText(FIELDS[field].maxLength)),
    nationalId: typedText(FIELDS.nationalId.maxLength)
      .transform((text) => text?.replaceAll(' ', '') ?? null)
      .refine(
        (text) => text === null || isMasked(text) || isValidNationalId(text),
        saying({
          tr: 'T.C. kimlik numarası geçersiz: 11 hane olmalı ve kontrol haneleri tutmalıdır',
          en: 'The identity number is invalid: it needs 11 digits and a matching checksum',
        }),
      ),
    birthDate: typedText(40).refine(
      (text) => text === null || isDay(text),
      saying({
        tr: 'YYYY-AA-GG biçiminde, takvimde olan bir gün olmalıdır',
        en: 'Must be a real day, as YYYY-MM-DD',
      }),
    ),
    gender: z.enum(GENDERS).nullable(),
    status: z.enum(STATUSES),
    extra: z.record(z.string().max(MAX_TEXT_LENGTH), z.string().max(MAX_TEXT_LENGTH)).nullable(),
  })
  .partial()
  .meta({ id: 'CitizenFields' });
export type CitizenPatch = z.output<typeof citizenFieldsSchema>;

// A program may send back the record that it read; a field that no record has is still an error.
const ignored = z
  .unknown()
  .transform(() => undefined)
  .optional();
const readOnlyFields = {
  id: ignored,
  unreadable: ignored,
  source: ignored,
  onLegalHold: ignored,
  createdAt: ignored,
  updatedAt: ignored,
  deletedAt: ignored,
};

export const citizenEditSchema = citizenFieldsSchema
  .extend({ ...readOnlyFields, version: z.number().int() })
  .meta({ id: 'CitizenEdit' });
export type CitizenEdit = z.output<typeof citizenEditSchema>;

export const purposeSchema = z.string().trim().min(1).max(500);
