import { z } from 'zod';
import { ROLES, STAFF_ROLES } from '../../platform/access/permissions.js';
import { emailSchema, nameSchema, passwordSchema } from '../auth.schemas.js';

export const staffMemberSchema = z
  .object({
    id: z.string(),
    name: z.string(),
    email: z.string(),
    role: z.enum(ROLES),
    active: z.boolean(),
    invited: z.boolean().describe('Has neither chosen a password nor signed in yet'),
    totpEnabled: z.boolean(),
    lastSignInAt: z.date().nullable(),
  })
  .meta({ id: 'StaffMember' });
export type StaffMember = z.output<typeof staffMemberSchema>;

export const invitationSchema = z.object({ name: nameSchema, email: emailSchema, role: z.enum(STAFF_ROLES) });
export type Invitation = z.output<typeof invitationSchema>;

export const staffEditSchema = z.strictObject({ role: z.enum(STAFF_ROLES), active: z.boolean() }).partial();
export type StaffEdit = z.output<typeof staffEditSchema>;

export const resetSchema = z.object({ clearTotp: z.boolean().default(false) });
export type Reset = z.output<typeof resetSchema>;

export const issuedLinkSchema = z
  .object({
    user: staffMemberSchema,
    link: z.string(),
    expiresAt: z.date(),
    mail: z.enum(['sent', 'failed', 'off']),
  })
  .meta({ id: 'IssuedLink' });
export type IssuedLink = z.output<typeof issuedLinkSchema>;

export const linkTokenSchema = z.object({ token: z.string().max(200) });
export const redemptionSchema = linkTokenSchema.extend({ password: passwordSchema });
export type Redemption = z.output<typeof redemptionSchema>;

export const linkHolderSchema = z
  .object({ name: z.string(), email: z.string(), tenantName: z.string() })
  .meta({ id: 'LinkHolder' });
export type LinkHolder = z.output<typeof linkHolderSchema>;
