import { Injectable } from '@nestjs/common';
import { today } from '@kutuk/locale/calendar';
import type { Context } from '../../platform/access/context.js';
import { type Statistics, summarise } from './statistics.js';
import { Tallies } from './tallies.js';

@Injectable()
export class RegisterStatistics {
  constructor(private readonly tallies: Tallies) {}

  async read(ctx: Context): Promise<Statistics> {
    return summarise(await this.tallies.all(ctx), today());
  }
}
