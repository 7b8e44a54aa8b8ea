import { z } from 'zod';
import { nameSchema } from '../../auth/index.js';
import { today } from '@kutuk/locale/calendar';
import { pageQuerySchema } from '../../platform/http/paging.js';
import { idSchema } from '../../platform/http/route.decorators.js';
import { saying } from '../../platform/http/validation.js';
import { OUTCOMES, REQUEST_KINDS } from './request.entity.js';

export const requestSchema = z
  .object({
    id: z.string(),
    kind: z.enum(REQUEST_KINDS),
    citizenId: z.string().nullable(),
    applicant: z.string().nullable().describe('Null once the person has been erased'),
    description: z.string().nullable(),
    receivedOn: z.string(),
    dueOn: z.string(),
    overdue: z.boolean(),
    outcome: z.enum(OUTCOMES).nullable(),
    reasons: z.string().nullable(),
    closedAt: z.date().nullable(),
  })
  .meta({ id: 'PrivacyRequest' });
export type PrivacyRequest = z.output<typeof requestSchema>;

export const requestQuerySchema = pageQuerySchema.extend({ state: z.enum(['open', 'closed']).optional() });
export type RequestQuery = z.output<typeof requestQuerySchema>;

const longText = z.string().trim().max(5000).optional();

export const newRequestSchema = z.object({
  kind: z.enum(REQUEST_KINDS),
  applicant: nameSchema,
  citizenId: idSchema.optional(),
  description: longText,
  receivedOn: z.iso
    .date()
    .refine(
      (day) => day >= '2000' && day <= today(),
      saying({
        tr: 'Başvuru tarihi bugün veya yakın geçmişte olmalıdır',
        en: 'Must be today or in the recent past',
      }),
    )
    .optional(),
});
export type NewRequest = z.output<typeof newRequestSchema>;

export const closingSchema = z
  .object({ outcome: z.enum(OUTCOMES), reasons: longText })
  .refine(({ outcome, reasons }) => outcome === 'fulfilled' || Boolean(reasons), {
    path: ['reasons'],
    ...saying({ tr: 'Ret için gerekçe yazılmalıdır', en: 'A refusal needs its reasons' }),
  });
export type Closing = z.output<typeof closingSchema>;
