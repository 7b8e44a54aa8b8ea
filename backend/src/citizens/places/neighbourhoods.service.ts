import { nameInDistrict, neighbourhoodName, type TypedNeighbourhood } from '@kutuk/locale/neighbourhoods';
import { Injectable } from '@nestjs/common';
import type { Context } from '../../platform/access/context.js';
import { CacheService } from '../../platform/cache/cache.service.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { TalliesService } from '../statistics/tallies.service.js';
import { NeighbourhoodsRepository } from './neighbourhoods.repository.js';

/** The largest province has about 1,300. A register with more than this has other text in that column. */
const MAX_NEIGHBOURHOODS = 20_000;
const SAMPLED_RECORDS = 20;

@Injectable()
export class NeighbourhoodsService {
  constructor(
    private readonly cache: CacheService,
    private readonly database: DatabaseService,
    private readonly neighbourhoods: NeighbourhoodsRepository,
    private readonly tallies: TalliesService,
  ) {}

  /** The register's neighbourhoods in their official spelling, by `neighbourhood_key`. */
  names(ctx: Context): Promise<Record<string, string>> {
    return this.database.transaction(ctx, async (tx) => {
      const entry = {
        name: 'neighbourhoods',
        key: ['names', await this.tallies.version(tx)],
        ttlSeconds: 600,
      };
      return this.cache.remember(tx, entry, async () => {
        const keys = await this.neighbourhoods.keys(tx, MAX_NEIGHBOURHOODS);
        return Object.fromEntries(await this.namesOf(tx, keys));
      });
    });
  }

  /** One record nearly always settles the name. Only for the other neighbourhoods are more records read. */
  async namesOf(tx: Transaction, keys: readonly string[]): Promise<Map<string, string>> {
    const names = new Map<string, string>();
    const unsettled: string[] = [];
    for (const record of await this.neighbourhoods.sample(tx, keys, 1)) {
      const official = nameInDistrict(record.key, record);
      if (official) names.set(record.key, official);
      else unsettled.push(record.key);
    }
    const samples = new Map<string, [TypedNeighbourhood, ...TypedNeighbourhood[]]>();
    for (const record of await this.neighbourhoods.sample(tx, unsettled, SAMPLED_RECORDS))
      samples.set(record.key, [record, ...(samples.get(record.key) ?? [])]);
    for (const [key, records] of samples) names.set(key, neighbourhoodName(records));
    return names;
  }
}
