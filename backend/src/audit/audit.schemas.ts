import { z } from 'zod';
import { ACTOR_KINDS } from '../platform/access/context.js';
import { pageQuerySchema, pageSchema } from '../platform/http/paging.js';
import { idSchema } from '../platform/http/route.decorators.js';
import { TABLE_FORMATS } from '../platform/tables/table.js';
import { EVENT_CATEGORIES } from './event-type.js';

const auditFilterSchema = z.object({
  type: z.string().max(100).optional(),
  category: z.enum(EVENT_CATEGORIES).optional(),
  actorId: idSchema.optional(),
  subjectId: idSchema.optional(),
  from: z.iso.date().optional(),
  to: z.iso.date().optional(),
});
export type AuditFilter = z.output<typeof auditFilterSchema>;

export const auditQuerySchema = pageQuerySchema.extend(auditFilterSchema.shape);
export type AuditQuery = z.output<typeof auditQuerySchema>;

export const auditExportSchema = auditFilterSchema.extend({ format: z.enum(TABLE_FORMATS).default('csv') });
export type AuditExportQuery = z.output<typeof auditExportSchema>;

const auditEventSchema = z
  .object({
    id: z.string(),
    type: z.string(),
    category: z.enum(EVENT_CATEGORIES).nullable(),
    label: z.string(),
    actor: z.object({ kind: z.enum(ACTOR_KINDS), id: z.string().nullable(), name: z.string() }),
    subjectId: z.string().nullable(),
    subject: z
      .object({ kind: z.enum(['citizen', 'staff']), name: z.string() })
      .meta({ id: 'AuditSubject' })
      .nullable(),
    address: z.string().nullable(),
    requestId: z.string(),
    facts: z.record(z.string(), z.unknown()),
    details: z.record(z.string(), z.unknown()).nullable(),
    detailsRemoved: z.boolean(),
    createdAt: z.date(),
  })
  .meta({ id: 'AuditEvent' });
export type AuditEvent = z.output<typeof auditEventSchema>;

export const auditPageSchema = pageSchema(auditEventSchema).meta({ id: 'AuditPage' });

export const auditChoicesSchema = z
  .object({
    types: z.array(z.object({ type: z.string(), category: z.enum(EVENT_CATEGORIES), label: z.string() })),
    actors: z.array(z.object({ id: z.string(), name: z.string() })),
  })
  .meta({ id: 'AuditChoices' });
export type AuditChoices = z.output<typeof auditChoicesSchema>;

export const verificationSchema = z
  .object({
    intact: z.boolean(),
    checked: z.number(),
    head: z.string().describe('Keep a copy elsewhere: it shows later that the chain was not rolled back.'),
    fault: z
      .object({
        kind: z.enum(['changed', 'removed', 'unchained', 'truncated']),
        position: z.number().nullable(),
        eventId: z.string().nullable(),
      })
      .meta({ id: 'AuditFault' })
      .nullable(),
  })
  .meta({ id: 'AuditVerification' });
export type Verification = z.output<typeof verificationSchema>;
