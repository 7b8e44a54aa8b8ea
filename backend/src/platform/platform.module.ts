import { type DynamicModule, Module } from '@nestjs/common';
import { APP_INTERCEPTOR } from '@nestjs/core';
import { TypeOrmModule } from '@nestjs/typeorm';
import { CacheStore } from './cache/cache-store.js';
import { CacheService } from './cache/cache.service.js';
import { MemoryStore } from './cache/memory-store.js';
import { RateLimiterService } from './cache/rate-limiter.service.js';
import { RedisStore } from './cache/redis-store.js';
import { KeyringService } from './crypto/keyring.service.js';
import { TenantKeyEntity } from './crypto/tenant-key.entity.js';
import { dataSourceOptions } from './database/data-source.js';
import { DatabaseService } from './database/database.service.js';
import { DiskFullInterceptor } from './health/disk-full.interceptor.js';
import { DiskSpaceService } from './health/disk-space.service.js';
import { HealthController } from './health/health.controller.js';
import { HealthService } from './health/health.service.js';
import { Installation } from './installation.js';
import { InstallationMetricsService } from './metrics/installation-metrics.service.js';
import { MetricsController } from './metrics/metrics.controller.js';
import { FailedJobsRepository } from './queue/failed-jobs.repository.js';
import { JobHeartbeatService } from './queue/job-heartbeat.service.js';
import { JobRunnerService } from './queue/job-runner.service.js';
import { JobEntity } from './queue/job.entity.js';
import { JobsService } from './queue/jobs.service.js';
import { QueuesService } from './queue/queues.service.js';
import { TenantEntity } from './tenancy/tenant.entity.js';
import { TenantsRepository } from './tenancy/tenants.repository.js';

@Module({})
export class PlatformModule {
  /** Takes a function, because generating the OpenAPI document creates no providers and has no installation. */
  static register(installation: () => Installation): DynamicModule {
    const providers = [
      { provide: Installation, useFactory: installation },
      {
        provide: CacheStore,
        inject: [Installation],
        useFactory: ({ redis }: Installation) => (redis ? new RedisStore(redis) : new MemoryStore()),
      },
      CacheService,
      DatabaseService,
      DiskSpaceService,
      FailedJobsRepository,
      HealthService,
      InstallationMetricsService,
      JobHeartbeatService,
      JobRunnerService,
      JobsService,
      KeyringService,
      QueuesService,
      RateLimiterService,
      TenantsRepository,
    ];
    return {
      module: PlatformModule,
      global: true,
      imports: [
        TypeOrmModule.forRootAsync({
          inject: [Installation],
          useFactory: ({ databaseUrls, settings }: Installation) => ({
            ...dataSourceOptions(databaseUrls.app, { poolSize: settings.DATABASE_POOL_SIZE }),
            autoLoadEntities: true,
            // The database has just been migrated, so a failure to connect is not worth waiting out.
            toRetry: () => false,
          }),
        }),
        TypeOrmModule.forFeature([JobEntity, TenantEntity, TenantKeyEntity]),
      ],
      controllers: [HealthController, MetricsController],
      providers: [...providers, { provide: APP_INTERCEPTOR, useClass: DiskFullInterceptor }],
      exports: providers,
    };
  }
}
