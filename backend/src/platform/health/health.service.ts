import { Injectable } from '@nestjs/common';
import { diskFull, Problem } from '../http/problem.js';
import { JOBS_CANNOT_RUN } from '../platform.messages.js';
import { JobHeartbeatService } from '../queue/job-heartbeat.service.js';
import { JobRunnerService } from '../queue/job-runner.service.js';
import { DiskSpaceService } from './disk-space.service.js';
import type { HealthDto, HealthWarning } from './health.dto.js';

@Injectable()
export class HealthService {
  constructor(
    private readonly disk: DiskSpaceService,
    private readonly heartbeat: JobHeartbeatService,
    private readonly runner: JobRunnerService,
  ) {}

  /** Throws if this process cannot do its own work. What is wrong elsewhere is only a warning. */
  async checkReadiness(): Promise<HealthDto> {
    const level = await this.disk.level();
    if (level === 'full') throw diskFull();
    const areJobsStalled = await this.heartbeat.isStalled();
    if (this.runner.isFailing) throw new Problem(503, 'jobs_cannot_run', JOBS_CANNOT_RUN);
    const warnings: HealthWarning[] = [];
    if (level === 'low') warnings.push('disk_low');
    if (areJobsStalled) warnings.push('jobs_stalled');
    return warnings.length > 0 ? { status: 'ok', warnings } : { status: 'ok' };
  }
}
