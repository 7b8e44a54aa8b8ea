import { z } from 'zod';
import { pageQuerySchema, pageSchema } from '../platform/http/paging.js';

const MOST_CREDITS = 1_000_000_000;

export const GRANT_KINDS = ['opening', 'top_up', 'allowance', 'lapse'] as const;
export type GrantKind = (typeof GRANT_KINDS)[number];

export const creditSummarySchema = z
  .object({
    balance: z.number(),
    isLow: z
      .boolean()
      .describe('The balance would not last a week at the pace of the last one, or is under 10'),
    plan: z.object({ name: z.string(), monthlyAllowance: z.number(), renewsOn: z.string() }).nullable(),
    dailyCap: z.number().nullable().describe('The most that one user may spend in a day'),
    spentToday: z.number().describe('By the caller'),
  })
  .meta({ id: 'CreditSummary' });
export type CreditSummary = z.output<typeof creditSummarySchema>;

export const usageQuerySchema = z.object({ days: z.coerce.number().int().min(1).max(366).default(30) });
export type UsageQuery = z.output<typeof usageQuerySchema>;

export const creditUsageSchema = z
  .object({
    from: z.string(),
    to: z.string(),
    items: z.array(
      z.object({
        day: z.string(),
        feature: z.string(),
        label: z.string(),
        uses: z.number(),
        credits: z.number(),
      }),
    ),
  })
  .meta({ id: 'CreditUsage' });
export type CreditUsage = z.output<typeof creditUsageSchema>;

const ledgerEntrySchema = z
  .object({
    id: z.string(),
    createdAt: z.date(),
    kind: z.enum([...GRANT_KINDS, 'reserve', 'settle', 'refund']),
    amount: z.number(),
    feature: z.string().nullable(),
    reservationId: z.string().nullable(),
    note: z.string().nullable(),
  })
  .meta({ id: 'LedgerEntry' });
export type LedgerEntry = z.output<typeof ledgerEntrySchema>;

export const ledgerPageSchema = pageSchema(ledgerEntrySchema).meta({ id: 'LedgerPage' });

export const ledgerQuerySchema = pageQuerySchema.extend({
  only: z.literal('grants').optional().describe('Leaves out the entries of single calls'),
});
export type LedgerQuery = z.output<typeof ledgerQuerySchema>;

export const topUpSchema = z.strictObject({
  amount: z.number().int().min(1).max(MOST_CREDITS),
  note: z.string().trim().max(200).optional(),
});
export type TopUp = z.output<typeof topUpSchema>;

export const planSchema = z.strictObject({
  name: z.string().trim().min(1).max(100),
  monthlyAllowance: z.number().int().min(1).max(MOST_CREDITS),
});
export type Plan = z.output<typeof planSchema>;

export const dailyCapSchema = z.strictObject({
  dailyCap: z.number().int().min(1).max(MOST_CREDITS).nullable(),
});
export type DailyCap = z.output<typeof dailyCapSchema>;
