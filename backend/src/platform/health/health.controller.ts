import { Controller, Get } from '@nestjs/common';
import { ApiOperation } from '@nestjs/swagger';
import { Public } from '../access/access.decorators.js';
import { systemContext } from '../access/context.js';
import { DatabaseService } from '../database/database.service.js';
import { Reply } from '../http/route.decorators.js';
import { HealthDto } from './health.dto.js';

@Controller('health')
export class HealthController {
  constructor(private readonly database: DatabaseService) {}

  @Get('live')
  @ApiOperation({ summary: 'Tell whether the process runs' })
  @Public()
  @Reply(HealthDto)
  checkLiveness(): HealthDto {
    return { status: 'ok' };
  }

  @Get('ready')
  @ApiOperation({ summary: 'Tell whether the process can reach its database' })
  @Public()
  @Reply(HealthDto)
  async checkReadiness(): Promise<HealthDto> {
    await this.database.query(systemContext(), 'SELECT 1');
    return { status: 'ok' };
  }
}
