import { z } from 'zod';
import { tidy } from '@kutuk/locale/text';

export const nameSchema = z.string().overwrite(tidy).min(1).max(200);
