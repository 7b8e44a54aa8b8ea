import { Injectable } from '@nestjs/common';
import { TalliesService } from '../citizens/index.js';
import { fold, foldedWords } from '@kutuk/locale/text';
import type { Context } from '../platform/access/context.js';
import { CacheService } from '../platform/cache/cache.service.js';
import { DatabaseService } from '../platform/database/database.service.js';
import { NeighbourhoodsRepository } from './neighbourhoods.repository.js';

const MAX_NEIGHBOURHOODS = 5000;

/** `Cumhuriyet Mah.` and `CUMHURİYET` have one key. */
export function neighbourhoodKey(spelling: string): string {
  return foldedWords(spelling)
    .join(' ')
    .replace(/ (mahalle(si)?|mah|mh)$/, '');
}

/** The words that the parser takes from a register: its residents' names and its neighbourhoods. */
@Injectable()
export class RegisterWordsService {
  constructor(
    private readonly cache: CacheService,
    private readonly database: DatabaseService,
    private readonly stored: NeighbourhoodsRepository,
    private readonly tallies: TalliesService,
  ) {}

  /** The folded words of the text that are somebody's name, with or without a plural suffix. */
  namesIn(ctx: Context, text: string): Promise<Set<string>> {
    const words = fold(text).match(/\p{L}+/gu) ?? [];
    return this.tallies.knownNameWords(ctx, [...words, ...words.map((word) => word.replace(/l[ae]r$/, ''))]);
  }

  /** Every stored spelling, the commonest first, by `neighbourhoodKey`. */
  async neighbourhoods(ctx: Context): Promise<Map<string, string[]>> {
    // The list needs a full scan, so it is cached across edits and reloaded when the number of records changes.
    const entry = { name: 'neighbourhoods', key: await this.tallies.total(ctx), ttlSeconds: 600 };
    const spellings = await this.cache.remember(ctx, entry, () =>
      this.database.transaction(ctx, (tx) => this.stored.commonest(tx, MAX_NEIGHBOURHOODS)),
    );
    const byKey = new Map<string, string[]>();
    for (const spelling of spellings) {
      const key = neighbourhoodKey(spelling);
      byKey.set(key, [...(byKey.get(key) ?? []), spelling]);
    }
    return byKey;
  }
}
