import { z } from 'zod';
import { tidy } from '@kutuk/locale/text';
import { pageSchema } from '../../platform/http/paging.js';
import { idSchema } from '../../platform/http/route.decorators.js';
import { ENDINGS, NOTICES, partSchema } from '../answers/answer.schemas.js';
import { SOURCES } from '../queries/query.schemas.js';
import { VOTE_VALUES } from '../votes/vote.schemas.js';

export const MAX_TITLE_LENGTH = 80;
const MAX_MESSAGE_LENGTH = 4000;

export const chatSchema = z
  .object({
    id: z.string(),
    title: z.string().nullable().describe('The start of the first question, until it is renamed'),
    createdAt: z.date(),
    updatedAt: z.date(),
  })
  .meta({ id: 'Chat' });
export type Chat = z.output<typeof chatSchema>;

export const chatPageSchema = pageSchema(chatSchema).meta({ id: 'ChatPage' });

export const chatEditSchema = z.strictObject({
  title: z.string().overwrite(tidy).min(1).max(MAX_TITLE_LENGTH),
});
export type ChatEdit = z.output<typeof chatEditSchema>;

export const newMessageSchema = z.object({
  text: z.string().trim().min(1).max(MAX_MESSAGE_LENGTH),
  openCitizenId: idSchema.optional().describe('The record that the user is looking at'),
});
export type NewMessage = z.output<typeof newMessageSchema>;

export const messageSchema = z
  .object({
    id: z.string(),
    position: z.number(),
    text: z.string().describe('The question'),
    parts: z.array(partSchema).describe('Its answer. Empty while it is running: read the stream'),
    status: z.enum(['running', ...ENDINGS]),
    source: z.enum(SOURCES).nullable(),
    notice: z.enum(NOTICES).nullable(),
    creditsUsed: z.number(),
    vote: z.enum(VOTE_VALUES).nullable(),
    createdAt: z.date(),
  })
  .meta({ id: 'ChatMessage' });
export type Message = z.output<typeof messageSchema>;

export const messagePageSchema = pageSchema(messageSchema).meta({ id: 'ChatMessagePage' });
