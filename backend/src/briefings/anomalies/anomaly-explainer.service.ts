import { Injectable } from '@nestjs/common';
import { GatewayService } from '../../ai/index.js';
import { DataQualityService } from '../../anomalies/index.js';
import type { Context } from '../../platform/access/context.js';
import type { ExplanationDto } from '../dto/explanation.dto.js';
import { explanationOf } from '../wording.js';
import { ANOMALY_SUMMARY } from './anomaly-summary.prompt.js';
import { describeQuality, type QualityFacts, qualityFacts } from './quality-facts.js';

const CACHE_SECONDS = 24 * 3600;

@Injectable()
export class AnomalyExplainerService {
  constructor(
    private readonly gateway: GatewayService,
    private readonly quality: DataQualityService,
  ) {}

  async facts(ctx: Context): Promise<QualityFacts> {
    return qualityFacts(await this.quality.summary(ctx), ctx.language);
  }

  async byRules(ctx: Context): Promise<ExplanationDto> {
    return explanationOf(describeQuality(await this.facts(ctx)));
  }

  /** If the register has no problem, the template says so and no credit is spent. */
  async byModel(ctx: Context): Promise<ExplanationDto> {
    const facts = await this.facts(ctx);
    if (facts.problems.length === 0) return explanationOf(describeQuality(facts));
    const answer = await this.gateway.ask(ctx, ANOMALY_SUMMARY, facts, { cacheSeconds: CACHE_SECONDS });
    return explanationOf(describeQuality(facts), answer);
  }
}
