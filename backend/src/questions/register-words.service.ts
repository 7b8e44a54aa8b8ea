import { neighbourhoodWords } from '@kutuk/locale/neighbourhoods';
import { fold } from '@kutuk/locale/text';
import { Injectable } from '@nestjs/common';
import { NeighbourhoodsService, TalliesService } from '../citizens/index.js';
import type { Context } from '../platform/access/context.js';
import { withoutGenitive, withoutPlural } from './parser/endings.js';
import type { LocalWords } from './parser/lexicon.js';

/** The words that the parser takes from a register: its residents' names, and the places where they live. */
@Injectable()
export class RegisterWordsService {
  constructor(
    private readonly places: NeighbourhoodsService,
    private readonly tallies: TalliesService,
  ) {}

  /** Of the names, only those that stand in the text. */
  async of(ctx: Context, text: string): Promise<LocalWords> {
    const words = fold(text).match(/\p{L}+/gu) ?? [];
    const stems = words.flatMap((word) => [word, withoutPlural(word), ...withoutGenitive(word)]);
    const neighbourhoods = Object.values(await this.places.names(ctx));
    return {
      names: await this.tallies.knownNameWords(ctx, stems),
      neighbourhoods: new Map(neighbourhoods.map((name) => [neighbourhoodWords(name).join(' '), name])),
      places: await this.tallies.places(ctx),
    };
  }
}
