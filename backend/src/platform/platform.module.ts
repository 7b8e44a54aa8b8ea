import { type DynamicModule, Module } from '@nestjs/common';
import { CacheStore } from './cache/cache-store.js';
import { Cache } from './cache/cache.js';
import { MemoryStore } from './cache/memory-store.js';
import { RateLimiter } from './cache/rate-limiter.js';
import { RedisStore } from './cache/redis-store.js';
import { Keyring } from './crypto/keyring.js';
import { Database } from './database/database.js';
import { HealthController } from './health/health.controller.js';
import { Installation } from './installation.js';
import { InstallationMetrics } from './metrics/installation-metrics.js';
import { MetricsController } from './metrics/metrics.controller.js';
import { JobRunner } from './queue/job-runner.js';
import { Jobs } from './queue/jobs.js';
import { Queues } from './queue/queues.js';

@Module({})
export class PlatformModule {
  /** Takes a function because describing the API builds no provider, and so needs no installation. */
  static register(installation: () => Installation): DynamicModule {
    const providers = [
      { provide: Installation, useFactory: installation },
      {
        provide: CacheStore,
        inject: [Installation],
        useFactory: ({ redis }: Installation) => (redis ? new RedisStore(redis) : new MemoryStore()),
      },
      Cache,
      Database,
      InstallationMetrics,
      JobRunner,
      Jobs,
      Keyring,
      Queues,
      RateLimiter,
    ];
    return {
      module: PlatformModule,
      global: true,
      controllers: [HealthController, MetricsController],
      providers,
      exports: providers,
    };
  }
}
