import { z } from 'zod';
import { CITIZEN_FIELDS, FIELDS, GENDERS, MAX_TEXT_LENGTH, STATUSES } from '../../catalogue/index.js';
import { MAX_NAME_LENGTH } from '../../platform/validation/index.js';

// These tell a model what a tool's input looks like. A tool that writes then checks the input with the DTO of
// the module that owns the data, which holds the real rules. A change here needs a new version of the chat prompt.

export const refShape = z.string().max(40).describe("A resident's ref, from an earlier result");

export const nameShape = z.string().min(1).max(MAX_NAME_LENGTH);

export const noteTextShape = z.string().min(1).max(MAX_TEXT_LENGTH);

const FORMATTED_FIELDS = {
  nationalId: z.string().max(FIELDS.nationalId.maxLength).nullable(),
  // This leaves room for spaces around the day.
  birthDate: z.string().max(40).nullable(),
  gender: z.enum(GENDERS).nullable(),
  status: z.enum(STATUSES),
};

const textFields = CITIZEN_FIELDS.filter((field) => !(field in FORMATTED_FIELDS)).map(
  (field) => [field, z.string().max(FIELDS[field].maxLength).nullable()] as const,
);

const ownValuesShape = z
  .record(z.string(), z.union([z.string(), z.number(), z.boolean(), z.array(z.string()), z.null()]))
  .describe('Values of own fields, by key');

export const residentFieldsShape = z
  .strictObject({ ...Object.fromEntries(textFields), ...FORMATTED_FIELDS, custom: ownValuesShape })
  .partial();
