import { z } from 'zod';
import { filterSchema } from '../../catalogue/index.js';
import { LANGUAGES } from '@kutuk/locale/language';
import { proposalSchema } from '../proposals/proposal.schemas.js';
import { shownResultSchema, SOURCES } from '../queries/query.schemas.js';

export const ENDINGS = ['done', 'stopped', 'failed', 'interrupted', 'erased'] as const;
export type Ending = (typeof ENDINGS)[number];

/** Why the rules answered though a model is set up, or that a model's answer was cut short. */
export const NOTICES = [
  'insufficient_credits',
  'daily_cap',
  'provider_down',
  'bad_reply',
  'refused',
  'cut',
] as const;
export type Notice = (typeof NOTICES)[number];

export const THEMES = ['light', 'dark', 'system'] as const;

const browserActionSchema = z
  .object({
    path: z.string().optional(),
    filter: filterSchema.optional(),
    language: z.enum(LANGUAGES).optional(),
    theme: z.enum(THEMES).optional(),
  })
  .meta({ id: 'BrowserAction' });
export type BrowserAction = z.output<typeof browserActionSchema>;

const toolResultSchema = shownResultSchema
  .partial()
  .extend({
    type: z.literal('tool_result'),
    tool: z.string(),
    action: browserActionSchema.optional().describe('For the browser that asked to carry out'),
    error: z.string().optional(),
  })
  .meta({ id: 'ToolResult' });
export type ToolResult = z.output<typeof toolResultSchema>;

const thinking = z.object({ type: z.literal('thinking'), text: z.string() });
const toolUse = z.object({ type: z.literal('tool_use'), tool: z.string(), input: z.unknown() });
const approval = z.object({ type: z.literal('approval_required'), proposal: proposalSchema });
const error = z.object({ type: z.literal('error'), code: z.string(), message: z.string() });

export const partSchema = z
  .union([
    z.object({ type: z.literal('text'), text: z.string() }),
    thinking,
    toolUse,
    toolResultSchema,
    approval,
    error,
  ])
  .meta({ id: 'AnswerPart' });
export type Part = z.output<typeof partSchema>;

export const chatEventSchema = z
  .union([
    z.object({ type: z.literal('token'), text: z.string() }),
    thinking,
    toolUse,
    toolResultSchema,
    approval,
    error,
    z.object({
      type: z.literal('done'),
      messageId: z.string(),
      status: z.enum(ENDINGS),
      source: z.enum(SOURCES),
      creditsUsed: z.number(),
      notice: z.enum(NOTICES).optional(),
    }),
  ])
  .meta({ id: 'ChatEvent' });
export type ChatEvent = z.output<typeof chatEventSchema>;

/** An event as it is stored and sent. Ids rise by one, throughout a conversation. */
export interface StoredEvent {
  readonly id: number;
  readonly data: string;
}
