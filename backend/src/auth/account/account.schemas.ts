import { z } from 'zod';
import { LANGUAGES } from '@kutuk/locale/language';
import { PERMISSIONS, ROLES } from '../../platform/access/permissions.js';
import { AI_MODES } from '../../platform/tenancy/tenant.entity.js';
import { nameSchema, passwordSchema } from '../auth.schemas.js';

export const meSchema = z
  .object({
    user: z.object({
      id: z.string(),
      name: z.string(),
      email: z.string(),
      role: z.enum(ROLES),
      language: z.enum(LANGUAGES),
      hasPassword: z.boolean(),
      totpEnabled: z.boolean(),
      recoveryCodesLeft: z.number(),
    }),
    tenant: z
      .object({ id: z.string(), name: z.string(), aiMode: z.enum(AI_MODES), requiresTotp: z.boolean() })
      .meta({ id: 'OwnTenant' })
      .nullable()
      .describe('Null for an operator'),
    permissions: z.array(z.enum(PERMISSIONS)),
    mustEnrolTotp: z.boolean(),
  })
  .meta({ id: 'Me' });
export type Me = z.output<typeof meSchema>;

export const profileEditSchema = z.strictObject({ name: nameSchema, language: z.enum(LANGUAGES) }).partial();
export type ProfileEdit = z.output<typeof profileEditSchema>;

export const passwordChangeSchema = z.object({
  currentPassword: z.string().max(1000),
  newPassword: passwordSchema,
});
export type PasswordChange = z.output<typeof passwordChangeSchema>;

export const codeSchema = z.object({ code: z.string().max(40) });
export type Code = z.output<typeof codeSchema>;

export const enrolmentSchema = z
  .object({ secret: z.string(), uri: z.string(), qrCode: z.string().describe('A PNG, as a data URL') })
  .meta({ id: 'TotpEnrolment' });
export type Enrolment = z.output<typeof enrolmentSchema>;

export const recoveryCodesSchema = z.object({ recoveryCodes: z.array(z.string()) });
export type RecoveryCodes = z.output<typeof recoveryCodesSchema>;
