import { today } from '@kutuk/locale/calendar';
import { Injectable } from '@nestjs/common';
import type { Context } from '../../platform/access/context.js';
import type { StatisticsDto } from './dto/statistics.dto.js';
import { summarise } from './statistics.js';
import { TalliesService } from './tallies.service.js';

@Injectable()
export class RegisterStatisticsService {
  constructor(private readonly tallies: TalliesService) {}

  async read(ctx: Context): Promise<StatisticsDto> {
    return summarise(await this.tallies.all(ctx), today());
  }
}
