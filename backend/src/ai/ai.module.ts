import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { AuditModule } from '../audit/index.js';
import { CitizensModule } from '../citizens/index.js';
import { CreditsModule } from '../credits/index.js';
import { Installation } from '../platform/installation.js';
import { ModelCallEntity } from './calls/entities/model-call.entity.js';
import { ModelCallPrivacyService } from './calls/model-call-privacy.service.js';
import { ModelCallsRepository } from './calls/model-calls.repository.js';
import { ModelCallsService } from './calls/model-calls.service.js';
import { ConnectionService } from './connection/connection.service.js';
import { ProviderFailuresService } from './connection/provider-failures.service.js';
import { GatewayRepository } from './gateway.repository.js';
import { GatewayService } from './gateway.service.js';
import { ModelController } from './model.controller.js';
import { PromptRegistryService } from './prompts/prompt-registry.service.js';
import { ModelClient } from './providers/model-client.js';
import { ModelStatusService } from './status/model-status.service.js';

@Module({
  imports: [TypeOrmModule.forFeature([ModelCallEntity]), AuditModule, CitizensModule, CreditsModule],
  controllers: [ModelController],
  providers: [
    ConnectionService,
    GatewayRepository,
    GatewayService,
    ModelCallPrivacyService,
    ModelCallsRepository,
    ModelCallsService,
    ModelStatusService,
    PromptRegistryService,
    ProviderFailuresService,
    {
      provide: ModelClient,
      inject: [Installation],
      useFactory: ({ settings }: Installation) => ModelClient.create(settings),
    },
  ],
  exports: [GatewayService, PromptRegistryService],
})
export class AiModule {}
