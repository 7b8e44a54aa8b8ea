import { z } from 'zod';
import { nameSchema, newAccountSchema } from '../auth/index.js';
import { AI_MODES, TENANT_STATUSES } from '../platform/tenancy/tenant.entity.js';

export const tenantSchema = z
  .object({
    id: z.string(),
    name: z.string(),
    status: z.enum(TENANT_STATUSES),
    aiMode: z.enum(AI_MODES),
    requiresTotp: z.boolean(),
    createdAt: z.date(),
  })
  .meta({ id: 'Tenant' });

export const tenantOverviewSchema = tenantSchema
  .extend({ residents: z.number(), users: z.number(), lastSignInAt: z.date().nullable() })
  .meta({ id: 'TenantOverview' });
export type TenantOverview = z.output<typeof tenantOverviewSchema>;

export const newTenantSchema = z.object({
  name: nameSchema,
  credits: z.number().int().min(0).max(1_000_000_000).default(0),
  aiMode: z.enum(AI_MODES).default('private'),
  admin: newAccountSchema,
});
export type NewTenant = z.output<typeof newTenantSchema>;

export const operatorEditSchema = z
  .strictObject({ name: nameSchema, status: z.enum(['active', 'suspended']) })
  .partial();
export type OperatorEdit = z.output<typeof operatorEditSchema>;

export const settingsEditSchema = z
  .strictObject({ name: nameSchema, aiMode: z.enum(AI_MODES), requiresTotp: z.boolean() })
  .partial();
export type SettingsEdit = z.output<typeof settingsEditSchema>;

export const deletionSchema = z.object({
  confirmName: z.string().max(200).describe('The municipality’s name, typed again'),
});
