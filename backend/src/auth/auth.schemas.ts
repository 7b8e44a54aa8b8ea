import { z } from 'zod';
import { tidy } from '@kutuk/locale/text';
import { saying } from '../platform/http/validation.js';

/** Addresses compare without case. An `İ` typed on a Turkish keyboard counts as `i`. */
export function normaliseEmail(email: string): string {
  return email.trim().replaceAll('İ', 'i').toLowerCase();
}

export const emailSchema = z
  .string()
  .max(254)
  .overwrite(normaliseEmail)
  .refine(
    (email) => /^[^\s@,;<>"]+@[^\s@,;<>"]+$/.test(email),
    saying({ tr: 'Geçerli bir e-posta adresi değil', en: 'Not an e-mail address' }),
  );
export const passwordSchema = z.string().min(8).max(1000);
export const nameSchema = z.string().overwrite(tidy).min(1).max(200);

export const newAccountSchema = z.object({ name: nameSchema, email: emailSchema, password: passwordSchema });
export type NewAccount = z.output<typeof newAccountSchema>;

export const accessTokenSchema = z
  .object({ accessToken: z.string(), expiresIn: z.number() })
  .meta({ id: 'AccessToken' });
export type AccessToken = z.output<typeof accessTokenSchema>;
