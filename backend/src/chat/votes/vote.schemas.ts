import { z } from 'zod';
import { pageQuerySchema, pageSchema } from '../../platform/http/paging.js';
import { SOURCES } from '../queries/query.schemas.js';

export const VOTE_VALUES = ['up', 'down'] as const;

export const newVoteSchema = z.strictObject({
  value: z.enum(VOTE_VALUES),
  comment: z.string().trim().max(1000).optional(),
});
export type NewVote = z.output<typeof newVoteSchema>;

const voteSchema = z
  .object({
    id: z.string(),
    value: z.enum(VOTE_VALUES),
    comment: z.string().nullable(),
    question: z.string(),
    answer: z.string(),
    source: z.enum(SOURCES).nullable(),
    voterName: z.string().nullable(),
    createdAt: z.date(),
  })
  .meta({ id: 'Vote' });
export type Vote = z.output<typeof voteSchema>;

export const votePageSchema = pageSchema(voteSchema).meta({ id: 'VotePage' });

export const voteQuerySchema = pageQuerySchema.extend({ value: z.enum(VOTE_VALUES).optional() });
export type VoteQuery = z.output<typeof voteQuerySchema>;
