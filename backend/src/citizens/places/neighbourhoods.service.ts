import { nameInDistrict, neighbourhoodName } from '@kutuk/locale/neighbourhoods';
import { Injectable } from '@nestjs/common';
import type { Context } from '../../platform/access/context.js';
import { CacheService } from '../../platform/cache/cache.service.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { TalliesService } from '../statistics/tallies.service.js';
import { NeighbourhoodsRepository } from './neighbourhoods.repository.js';

/** The largest province has about 1,300. A register with more than this has other text in that column. */
const MAX_NEIGHBOURHOODS = 20_000;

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
      return this.cache.remember(tx, entry, () => this.readNames(tx));
    });
  }

  /** One record nearly always settles the name. Only for the other neighbourhoods are more records read. */
  private async readNames(tx: Transaction): Promise<Record<string, string>> {
    const names = new Map<string, string>();
    const unsettled: string[] = [];
    for (const record of await this.neighbourhoods.firstOfEach(tx, MAX_NEIGHBOURHOODS)) {
      const official = nameInDistrict(record.key, record);
      if (official) names.set(record.key, official);
      else unsettled.push(record.key);
    }
    for (const { key, records } of await this.neighbourhoods.sample(tx, unsettled))
      names.set(key, neighbourhoodName(records));
    return Object.fromEntries(names);
  }
}
