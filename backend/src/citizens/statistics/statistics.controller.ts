import { Controller, Get } from '@nestjs/common';
import { Allow, Ctx } from '../../platform/access/access.decorators.js';
import type { Context } from '../../platform/access/context.js';
import { Reply } from '../../platform/http/route.decorators.js';
import { RegisterStatisticsService } from './register-statistics.service.js';
import { type Statistics, statisticsSchema } from './statistics.js';

@Controller('statistics')
export class StatisticsController {
  constructor(private readonly statistics: RegisterStatisticsService) {}

  @Get()
  @Allow('citizens:read')
  @Reply(statisticsSchema)
  getStatistics(@Ctx() ctx: Context): Promise<Statistics> {
    return this.statistics.read(ctx);
  }
}
