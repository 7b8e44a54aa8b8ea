import { z } from 'zod';

const changesSchema = z.array(
  z
    .object({ field: z.string(), before: z.string().nullable(), after: z.string().nullable() })
    .meta({ id: 'ProposedChange' }),
);

const cardSchema = z.object({
  subject: z.string().nullable().describe('The name of what would change'),
  citizenIds: z.array(z.string()).describe('The records concerned; in a merge, the kept one first'),
  changes: changesSchema,
  removed: z
    .object({ subject: z.string().nullable(), changes: changesSchema })
    .optional()
    .describe('The record that a merge removes, with the values of it that are given up'),
});
export type Card = z.output<typeof cardSchema>;

export const proposalSchema = cardSchema
  .extend({
    id: z.string(),
    tool: z.string(),
    status: z.enum(['pending', 'applied', 'rejected', 'failed', 'expired']),
    failure: z.string().nullable().describe('Why it could not be applied'),
    expiresAt: z.iso.datetime(),
  })
  .meta({ id: 'Proposal' });
export type Proposal = z.output<typeof proposalSchema>;
