import { neighbourhoodWords } from '@kutuk/locale/neighbourhoods';
import { fold } from '@kutuk/locale/text';
import { Injectable } from '@nestjs/common';
import { NeighbourhoodsService, TalliesService } from '../citizens/index.js';
import type { Context } from '../platform/access/context.js';

/** The words that the parser takes from a register: its residents' names and its neighbourhoods. */
@Injectable()
export class RegisterWordsService {
  constructor(
    private readonly places: NeighbourhoodsService,
    private readonly tallies: TalliesService,
  ) {}

  /** The folded words of the text that are somebody's name, with or without a plural suffix. */
  namesIn(ctx: Context, text: string): Promise<Set<string>> {
    const words = fold(text).match(/\p{L}+/gu) ?? [];
    return this.tallies.knownNameWords(ctx, [...words, ...words.map((word) => word.replace(/l[ae]r$/, ''))]);
  }

  /** The register's neighbourhoods, by the folded words of their names. */
  async neighbourhoods(ctx: Context): Promise<Map<string, string>> {
    const names = Object.values(await this.places.names(ctx));
    return new Map(names.map((name) => [neighbourhoodWords(name).join(' '), name]));
  }
}
