import { z } from 'zod';
import type { Permission } from '../../platform/access/permissions.js';
import { nameSchema } from '../auth.schemas.js';

/** Approving, erasing and managing staff take a person, so no key can be given those. */
const SCOPES = [
  'citizens:read',
  'citizens:write',
  'citizens:reveal',
  'citizens:export',
  'imports:write',
  'credits:read',
  'audit:read',
] as const satisfies Permission[];
export type Scope = (typeof SCOPES)[number];

const scopeSchema = z.enum(SCOPES).meta({ id: 'ApiKeyScope' });

export const newApiKeySchema = z.object({
  name: nameSchema,
  scopes: z.array(scopeSchema).min(1).max(SCOPES.length),
  expiresInDays: z.number().int().min(1).max(730),
});
export type NewApiKey = z.output<typeof newApiKeySchema>;

export const apiKeySchema = z
  .object({
    id: z.string(),
    name: z.string(),
    scopes: z.array(scopeSchema),
    expiresAt: z.date(),
    lastUsedAt: z.date().nullable(),
    createdAt: z.date(),
  })
  .meta({ id: 'ApiKey' });
export type ApiKey = z.output<typeof apiKeySchema>;

export const issuedApiKeySchema = apiKeySchema.extend({ key: z.string().describe('Shown this once') });
export type IssuedApiKey = z.output<typeof issuedApiKeySchema>;
