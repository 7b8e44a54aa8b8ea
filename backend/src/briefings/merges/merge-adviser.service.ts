import type { Language } from '@kutuk/locale/language';
import { Injectable } from '@nestjs/common';
import { GatewayService } from '../../ai/index.js';
import { CITIZEN_FIELDS } from '../../catalogue/index.js';
import { type PairReviewDto, PairReviewsService, type Side } from '../../duplicates/index.js';
import type { Context } from '../../platform/access/context.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import type { MergeAdviceDto } from '../dto/merge-advice.dto.js';
import { MERGE_ADVICE, type PairFacts, type RecordFacts } from './merge-advice.prompt.js';
import { MergeAdviceRepository } from './merge-advice.repository.js';

const CACHE_SECONDS = 24 * 3600;

function recordFacts(record: PairReviewDto[Side], withValidNumber: readonly string[]): RecordFacts {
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

function pairFacts(review: PairReviewDto, withValidNumber: readonly string[], language: Language): PairFacts {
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
    private readonly repository: MergeAdviceRepository,
    private readonly reviews: PairReviewsService,
  ) {}

  async advise(ctx: Context, pairId: string): Promise<MergeAdviceDto> {
    const review = await this.reviews.view(ctx, pairId);
    const valid = await this.database.transaction(ctx, (tx) =>
      this.repository.withValidNumber(tx, [review.a.id, review.b.id]),
    );
    const facts = pairFacts(review, valid, ctx.language);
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
