import { Controller, Get } from '@nestjs/common';
import { ApiOperation } from '@nestjs/swagger';
import { Allow, Ctx } from '../../platform/access/access.decorators.js';
import type { Context } from '../../platform/access/context.js';
import { Reply } from '../../platform/http/route.decorators.js';
import { StatisticsDto } from './dto/statistics.dto.js';
import { RegisterStatisticsService } from './register-statistics.service.js';

@Controller('statistics')
export class StatisticsController {
  constructor(private readonly statistics: RegisterStatisticsService) {}

  @Get()
  @ApiOperation({ summary: 'Count the residents by status, gender, place, age and month added' })
  @Allow('citizens:read')
  @Reply(StatisticsDto)
  getStatistics(@Ctx() ctx: Context): Promise<StatisticsDto> {
    return this.statistics.read(ctx);
  }
}
