import { z } from 'zod';
import { pageSchema } from '../../platform/http/paging.js';
import { MAX_TEXT_LENGTH } from '../../catalogue/index.js';

export const noteSchema = z
  .object({
    id: z.string(),
    citizenId: z.string(),
    text: z.string(),
    authorName: z.string().nullable(),
    version: z.number(),
    createdAt: z.date(),
    updatedAt: z.date(),
  })
  .meta({ id: 'Note' });
export type Note = z.output<typeof noteSchema>;

export const notePageSchema = pageSchema(noteSchema).meta({ id: 'NotePage' });

export const newNoteSchema = z.strictObject({ text: z.string().trim().min(1).max(MAX_TEXT_LENGTH) });
export type NewNote = z.output<typeof newNoteSchema>;

export const noteEditSchema = newNoteSchema.extend({ version: z.number().int() });
export type NoteEdit = z.output<typeof noteEditSchema>;
