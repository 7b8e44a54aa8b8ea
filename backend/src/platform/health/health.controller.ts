import { Controller, Get } from '@nestjs/common';
import { ApiOperation } from '@nestjs/swagger';
import { Public } from '../access/access.decorators.js';
import { Reply } from '../http/route.decorators.js';
import { HealthDto } from './health.dto.js';
import { HealthService } from './health.service.js';

@Controller('health')
export class HealthController {
  constructor(private readonly health: HealthService) {}

  @Get('live')
  @ApiOperation({ summary: 'Tell whether the process runs' })
  @Public()
  @Reply(HealthDto)
  checkLiveness(): HealthDto {
    return { status: 'ok' };
  }

  @Get('ready')
  @ApiOperation({ summary: 'Tell whether the process can reach its database, write to it and run its jobs' })
  @Public()
  @Reply(HealthDto)
  checkReadiness(): Promise<HealthDto> {
    return this.health.checkReadiness();
  }
}
