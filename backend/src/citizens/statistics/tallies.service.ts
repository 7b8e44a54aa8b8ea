import { Injectable } from '@nestjs/common';
import type { Context } from '../../platform/access/context.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import { TalliesRepository, type Tally } from './tallies.repository.js';

/** The running counts that triggers on `citizens` keep. Reading them costs the same at any size. */
@Injectable()
export class TalliesService {
  constructor(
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

  /** The number of live records. */
  total(ctx: Context): Promise<number> {
    return this.database.transaction(ctx, (tx) => this.tallies.sum(tx, 'status'));
  }

  all(ctx: Context): Promise<Tally[]> {
    return this.database.transaction(ctx, (tx) => this.tallies.all(tx));
  }

  /** Returns the folded words that occur in a live record's given or family name. */
  knownNameWords(ctx: Context, words: readonly string[]): Promise<Set<string>> {
    return this.database.transaction(ctx, (tx) => this.tallies.knownNameWords(tx, words));
  }

  /** The names of the provinces and districts in which there is a live record. */
  places(ctx: Context): Promise<Set<string>> {
    return this.database.transaction(ctx, (tx) => this.tallies.places(tx));
  }

  compact(ctx: Context): Promise<void> {
    return this.database.transaction(ctx, (tx) => this.tallies.compact(tx));
  }
}
