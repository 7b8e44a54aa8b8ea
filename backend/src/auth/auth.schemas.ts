import { z } from 'zod';
import { LANGUAGES } from '@kutuk/locale/language';
import { tidy } from '@kutuk/locale/text';

export const nameSchema = z.string().overwrite(tidy).min(1).max(200);
export const profileEditSchema = z.strictObject({ name: nameSchema, language: z.enum(LANGUAGES) }).partial();
