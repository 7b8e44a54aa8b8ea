import { Controller, Get } from '@nestjs/common';
import { z } from 'zod';
import { Public } from '../access/access.decorators.js';
import { systemContext } from '../access/context.js';
import { DatabaseService } from '../database/database.service.js';
import { Reply } from '../http/route.decorators.js';

const healthSchema = z.object({ status: z.literal('ok') }).meta({ id: 'Health' });
type Health = z.output<typeof healthSchema>;

@Controller('health')
export class HealthController {
  constructor(private readonly database: DatabaseService) {}

  @Get('live')
  @Public()
  @Reply(healthSchema)
  checkLiveness(): Health {
    return { status: 'ok' };
  }

  @Get('ready')
  @Public()
  @Reply(healthSchema)
  async checkReadiness(): Promise<Health> {
    await this.database.query(systemContext(), 'SELECT 1');
    return { status: 'ok' };
  }
}
