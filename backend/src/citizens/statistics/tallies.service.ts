import { Injectable } from '@nestjs/common';
import type { Context } from '../../platform/access/context.js';
import { hasArea } from '../../platform/access/limit.js';
import { CacheService } from '../../platform/cache/cache.service.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import type { Transaction } from '../../platform/database/transaction.js';
import { TalliesRepository, type Tally } from './tallies.repository.js';

/** The running counts that triggers on `citizens` keep. Reading them costs the same at any size. */
@Injectable()
export class TalliesService {
  constructor(
    private readonly cache: CacheService,
    private readonly database: DatabaseService,
    private readonly tallies: TalliesRepository,
  ) {}

  /** A number that grows with every committed change to the tenant's records or fields, for use in cache keys. */
  version(ctx: Context): Promise<number> {
    return this.database.transaction(ctx, (tx) => this.tallies.sum(tx, 'version'));
  }

  /**
   * As `version`, but it also grows with every change to a list, so it keys the results of filters. Lists are counted
   * apart so that ticking someone off does not empty the other caches, or make the briefing outdated.
   */
  filterVersion(ctx: Context): Promise<number> {
    return this.database.transaction(ctx, (tx) => this.tallies.sum(tx, 'version', 'list_version'));
  }

  markListsChanged(ctx: Context): Promise<void> {
    return this.database.transaction(ctx, (tx) => this.tallies.advanceVersion(tx, 'list_version'));
  }

  /** The number of live records that the actor may see. */
  total(ctx: Context): Promise<number> {
    return hasArea(ctx)
      ? this.countInArea(ctx, 'total', (tx) => this.tallies.countRecords(tx))
      : this.registerSize(ctx);
  }

  /** The number of all live records, for choosing how to run a statement. It must not reach a limited actor. */
  registerSize(ctx: Context): Promise<number> {
    return this.database.transaction(ctx, (tx) => tx.withoutArea(() => this.tallies.sum(tx, 'status')));
  }

  all(ctx: Context): Promise<Tally[]> {
    const read = (tx: Transaction): Promise<Tally[]> => this.tallies.all(tx);
    return hasArea(ctx) ? this.countInArea(ctx, 'all', read) : this.database.transaction(ctx, read);
  }

  /** Returns the folded words that occur in a live record's given or family name. */
  knownNameWords(ctx: Context, words: readonly string[]): Promise<Set<string>> {
    return this.database.transaction(ctx, (tx) => this.tallies.knownNameWords(tx, words));
  }

  /** The names of the provinces and districts in which there is a live record. */
  async places(ctx: Context): Promise<Set<string>> {
    const tallies = await this.all(ctx);
    return new Set(
      tallies.flatMap(({ dimension, key, subkey }) => (dimension === 'place' ? [key, subkey] : [])),
    );
  }

  compact(ctx: Context): Promise<void> {
    return this.database.transaction(ctx, (tx) => tx.withoutArea(() => this.tallies.compact(tx)));
  }

  private countInArea<T>(ctx: Context, what: string, count: (tx: Transaction) => Promise<T>): Promise<T> {
    return this.database.transaction(ctx, async (tx) => {
      const entry = { name: 'count', key: [await this.version(tx), what], ttlSeconds: 600 };
      return this.cache.remember(tx, entry, () => count(tx));
    });
  }
}
