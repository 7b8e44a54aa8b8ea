import { Injectable } from '@nestjs/common';
import { z } from 'zod';
import { GatewayService } from '../../ai/index.js';
import { CITIZEN_FIELDS } from '../../catalogue/index.js';
import { CONFIDENCES, PairReviewsService, type Review, type Side, SIDES } from '../../duplicates/index.js';
import type { Language } from '@kutuk/locale/language';
import type { Context } from '../../platform/access/context.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import { sourceFields } from '../wording.js';
import { MERGE_ADVICE, type PairFacts, type RecordFacts } from './merge-advice.prompt.js';

const CACHE_SECONDS = 24 * 3600;

export const mergeAdviceSchema = z
  .object({
    keep: z.enum(SIDES),
    choices: z.record(z.string(), z.enum(SIDES)).describe('For each field, the record to take it from'),
    values: z.record(z.string(), z.string().nullable()).describe('The merged record, its number masked'),
    confidence: z.enum(CONFIDENCES),
    reason: z.string(),
    ...sourceFields,
  })
  .meta({ id: 'MergeAdvice' });
export type MergeAdvice = z.output<typeof mergeAdviceSchema>;

function recordFacts(record: Review[Side], withValidNumber: readonly string[]): RecordFacts {
  const filled = CITIZEN_FIELDS.filter((field) => record[field] !== null);
  return {
    filledFields: filled.length,
    identityNumber:
      record.nationalId === null ? 'missing' : withValidNumber.includes(record.id) ? 'valid' : 'invalid',
    values: Object.fromEntries(
      filled.filter((field) => field !== 'nationalId').map((field) => [field, record[field]]),
    ),
  };
}

function pairFacts(review: Review, withValidNumber: readonly string[], language: Language): PairFacts {
  const { a, b, verdict, caution, agreements, suggestion } = review;
  const lesser = (ofA: number, ofB: number): Side | 'same' => (ofA === ofB ? 'same' : ofA < ofB ? 'a' : 'b');
  const fields = CITIZEN_FIELDS.filter((field) => agreements[field] !== 'empty').map(
    (field) => [field, { comparison: agreements[field], rulesChoose: suggestion.choices[field] }] as const,
  );
  return {
    language,
    verdict,
    caution,
    enteredFirst: lesser(a.createdAt.getTime(), b.createdAt.getTime()),
    changedLast: lesser(-a.updatedAt.getTime(), -b.updatedAt.getTime()),
    a: recordFacts(a, withValidNumber),
    b: recordFacts(b, withValidNumber),
    fields: Object.fromEntries(fields),
  };
}

/** A second opinion on a pair of duplicates. It changes nothing: a person applies the merge. */
@Injectable()
export class MergeAdviserService {
  constructor(
    private readonly database: DatabaseService,
    private readonly gateway: GatewayService,
    private readonly reviews: PairReviewsService,
  ) {}

  async advise(ctx: Context, pairId: string): Promise<MergeAdvice> {
    const review = await this.reviews.view(ctx, pairId);
    const valid = await this.database.query<{ id: string }>(
      ctx,
      'SELECT id FROM citizens WHERE id = ANY($1) AND national_id_valid',
      [[review.a.id, review.b.id]],
    );
    const facts = pairFacts(
      review,
      valid.map(({ id }) => id),
      ctx.language,
    );
    const answer = await this.gateway.ask(ctx, MERGE_ADVICE, facts, { cacheSeconds: CACHE_SECONDS });
    const { keep, confidence, reason } = answer.ok ? answer.output : review.suggestion;
    const choices = { ...review.suggestion.choices };
    if (answer.ok) for (const { field, from } of answer.output.choices) choices[field] = from;
    const values = Object.fromEntries(CITIZEN_FIELDS.map((field) => [field, review[choices[field]][field]]));
    const origin = answer.ok
      ? ({ source: 'model', creditsUsed: answer.creditsUsed } as const)
      : ({ source: 'rules', creditsUsed: 0, fallback: answer.reason } as const);
    return { keep, choices, values, confidence, reason, ...origin };
  }
}
