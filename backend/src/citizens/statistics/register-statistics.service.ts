import { Injectable } from '@nestjs/common';
import { today } from '@kutuk/locale/calendar';
import type { Context } from '../../platform/access/context.js';
import { type Statistics, summarise } from './statistics.js';
import { TalliesService } from './tallies.service.js';

@Injectable()
export class RegisterStatisticsService {
  constructor(private readonly tallies: TalliesService) {}

  async read(ctx: Context): Promise<Statistics> {
    return summarise(await this.tallies.all(ctx), today());
  }
}
