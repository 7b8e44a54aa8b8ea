import { Controller, Get } from '@nestjs/common';
import { ApiOperation } from '@nestjs/swagger';
import { Allow, Ctx } from '../platform/access/access.decorators.js';
import type { Context } from '../platform/access/context.js';
import { Reply } from '../platform/http/route.decorators.js';
import { PopulationDto } from './dto/population.dto.js';
import { PopulationService } from './population.service.js';

@Controller('statistics/population')
export class PopulationController {
  constructor(private readonly population: PopulationService) {}

  @Get()
  @ApiOperation({ summary: 'Count the active residents by age, gender and neighbourhood' })
  @Allow('citizens:read')
  @Reply(PopulationDto)
  getPopulation(@Ctx() ctx: Context): Promise<PopulationDto> {
    return this.population.read(ctx);
  }
}
