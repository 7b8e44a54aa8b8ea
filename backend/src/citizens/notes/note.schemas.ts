import { z } from 'zod';
import { MAX_TEXT_LENGTH } from '../../catalogue/index.js';

export const newNoteSchema = z.strictObject({ text: z.string().trim().min(1).max(MAX_TEXT_LENGTH) });
