import { Injectable } from '@nestjs/common';
import { GatewayService, modelUnavailable } from '../../ai/index.js';
import { TalliesService } from '../../citizens/index.js';
import type { Context } from '../../platform/access/context.js';
import { isLimited, requireNoLimit } from '../../platform/access/limit.js';
import { CacheService } from '../../platform/cache/cache.service.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import type { BriefingDto } from '../dto/briefing.dto.js';
import { describeRegister } from './briefing-facts.js';
import { BRIEFING_LIFE_MS, BriefingWriterService } from './briefing-writer.service.js';
import { BriefingsRepository } from './briefings.repository.js';

/** Serves the model's briefing while it is fresh, and a template otherwise. It never waits for a model. */
@Injectable()
export class DailyBriefingService {
  constructor(
    private readonly briefings: BriefingsRepository,
    private readonly cache: CacheService,
    private readonly database: DatabaseService,
    private readonly gateway: GatewayService,
    private readonly tallies: TalliesService,
    private readonly writer: BriefingWriterService,
  ) {}

  async read(ctx: Context): Promise<BriefingDto> {
    // The model's briefing is one text about the whole register.
    if (isLimited(ctx)) return { ...(await this.byRules(ctx)), isWriting: false };
    const obstacle = await this.gateway.obstacle(ctx);
    if (obstacle === 'no_provider' || obstacle === 'mode_off')
      return { ...(await this.byRules(ctx)), fallback: obstacle, isWriting: false };

    const { text, generatedAt, registerVersion, ...row } = await this.database.transaction(
      ctx,
      async (tx) => {
        await this.briefings.markRead(tx);
        if (!obstacle) await this.writer.request(tx);
        return this.briefings.get(tx);
      },
    );
    const isWriting = row.isWriting && row.dueAt > new Date();
    const fallback = isWriting ? undefined : (row.fallback ?? undefined);
    if (text === null || !generatedAt || Date.now() - generatedAt.getTime() >= BRIEFING_LIFE_MS)
      return {
        ...(await this.byRules(ctx)),
        fallback: isWriting ? undefined : (obstacle ?? fallback),
        isWriting,
      };
    const isOutdated = registerVersion !== String(await this.tallies.version(ctx));
    return { text, source: 'model', fallback, generatedAt, isWriting, isOutdated };
  }

  /** Has the model write a new briefing now, even if the present one is still fresh. */
  async refresh(ctx: Context): Promise<BriefingDto> {
    requireNoLimit(ctx);
    const obstacle = await this.gateway.obstacle(ctx);
    if (obstacle) throw modelUnavailable(obstacle);
    await this.database.transaction(ctx, async (tx) => {
      await this.briefings.markRead(tx);
      await this.writer.request(tx, (2 * BRIEFING_LIFE_MS) / 1000);
    });
    return this.read(ctx);
  }

  /** The template is filled from the present figures. `generatedAt` is when its text last changed. */
  private async byRules(ctx: Context): Promise<Omit<BriefingDto, 'isWriting'>> {
    const text = describeRegister(await this.writer.facts(ctx));
    const entry = { name: 'briefing', key: text, ttlSeconds: BRIEFING_LIFE_MS / 1000 };
    const writtenAt = await this.cache.remember(ctx, entry, () => Promise.resolve(Date.now()));
    return { text, source: 'rules', generatedAt: new Date(writtenAt), isOutdated: false };
  }
}
