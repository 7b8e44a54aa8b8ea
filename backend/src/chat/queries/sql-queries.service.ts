import { today } from '@kutuk/locale/calendar';
import { Injectable } from '@nestjs/common';
import { TalliesService } from '../../citizens/index.js';
import type { Context } from '../../platform/access/context.js';
import { CacheService } from '../../platform/cache/cache.service.js';
import type { CheckedQuery } from '../sql/guard.js';
import type { QueryResult } from '../sql/result.js';
import { SandboxService } from '../sql/sandbox.service.js';
import type { Rows } from './dto/shown-result.dto.js';

const CACHE_SECONDS = 24 * 3600;

/** Runs checked SQL in the sandbox, and keeps each result until the tenant's records or fields change. */
@Injectable()
export class SqlQueriesService {
  constructor(
    private readonly cache: CacheService,
    private readonly sandbox: SandboxService,
    private readonly tallies: TalliesService,
  ) {}

  async run(ctx: Context, query: CheckedQuery): Promise<Rows> {
    const { sql, statement, changesEvery, exposures, isPerPerson } = query;
    let cached = true;
    const runLive = (): Promise<QueryResult> => {
      cached = false;
      return this.sandbox.run(ctx, statement);
    };
    const moment = changesEvery === 'day' ? today() : Math.floor(Date.now() / 60_000);
    const entry = {
      name: 'sql',
      key: [await this.tallies.version(ctx), moment, statement],
      ttlSeconds: CACHE_SECONDS,
    };
    const result = await (changesEvery === 'run' ? runLive() : this.cache.remember(ctx, entry, runLive));
    const idColumn = exposures.indexOf('id');
    const citizenIds = idColumn < 0 ? undefined : result.rows.map((row) => row[idColumn] as string | null);
    const isPersonal = isPerPerson || exposures.some((exposure) => exposure !== 'open');
    const hasUnnamedPeople = (isPersonal && !(isPerPerson && citizenIds)) || undefined;
    return { ...result, sql, citizenIds, hasUnnamedPeople, cached };
  }
}
