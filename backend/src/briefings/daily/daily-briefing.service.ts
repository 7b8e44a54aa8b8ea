import { Injectable } from '@nestjs/common';
import { z } from 'zod';
import { GatewayService, modelUnavailable } from '../../ai/index.js';
import { TalliesService } from '../../citizens/index.js';
import type { Context } from '../../platform/access/context.js';
import { CacheService } from '../../platform/cache/cache.service.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { sourceFields } from '../wording.js';
import { describeRegister } from './briefing-facts.js';
import { BRIEFING_LIFE_MS, BriefingWriterService } from './briefing-writer.service.js';
import { BriefingEntity } from './briefing.entity.js';

export const briefingSchema = z
  .object({
    text: z.string(),
    source: sourceFields.source,
    fallback: sourceFields.fallback,
    generatedAt: z.date(),
    isWriting: z.boolean().describe('A model is writing a newer one: ask again shortly'),
    isOutdated: z.boolean().describe('The register has changed since the text was written'),
  })
  .meta({ id: 'Briefing' });
export type Briefing = z.output<typeof briefingSchema>;

/** Serves the model's briefing while it is fresh, and a template otherwise. It never waits for a model. */
@Injectable()
export class DailyBriefingService {
  constructor(
    private readonly cache: CacheService,
    private readonly database: DatabaseService,
    private readonly gateway: GatewayService,
    private readonly tallies: TalliesService,
    private readonly writer: BriefingWriterService,
  ) {}

  async read(ctx: Context): Promise<Briefing> {
    const obstacle = await this.gateway.obstacle(ctx);
    if (obstacle === 'no_provider' || obstacle === 'mode_off')
      return { ...(await this.byRules(ctx)), fallback: obstacle, isWriting: false };

    const { text, generatedAt, registerVersion, ...row } = await this.database.transaction(
      ctx,
      async (tx) => {
        await this.markRead(tx);
        if (!obstacle) await this.writer.request(tx);
        return tx.repository(BriefingEntity).findOneByOrFail({ language: tx.language });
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

  /** Has a new one written before its time. */
  async refresh(ctx: Context): Promise<Briefing> {
    const obstacle = await this.gateway.obstacle(ctx);
    if (obstacle) throw modelUnavailable(obstacle);
    await this.database.transaction(ctx, async (tx) => {
      await this.markRead(tx);
      await this.writer.request(tx, (2 * BRIEFING_LIFE_MS) / 1000);
    });
    return this.read(ctx);
  }

  private async markRead(tx: Transaction): Promise<void> {
    await tx.query(
      'INSERT INTO briefings (language) VALUES ($1) ON CONFLICT (tenant_id, language) DO UPDATE SET read_at = now()',
      [tx.language],
    );
  }

  /** Always current. Its time is that at which the text last changed. */
  private async byRules(ctx: Context): Promise<Omit<Briefing, 'isWriting'>> {
    const text = describeRegister(await this.writer.facts(ctx));
    const entry = { name: 'briefing', key: text, ttlSeconds: BRIEFING_LIFE_MS / 1000 };
    const writtenAt = await this.cache.remember(ctx, entry, () => Promise.resolve(Date.now()));
    return { text, source: 'rules', generatedAt: new Date(writtenAt), isOutdated: false };
  }
}
