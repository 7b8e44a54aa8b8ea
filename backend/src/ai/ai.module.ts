import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { ModelCallEntity } from './calls/model-call.entity.js';
import { AuditModule } from '../audit/index.js';
import { CitizensModule } from '../citizens/index.js';
import { CreditsModule } from '../credits/index.js';
import { Installation } from '../platform/installation.js';
import { CallLogService } from './calls/call-log.service.js';
import { ModelCallsService } from './calls/model-calls.service.js';
import { GatewayService } from './gateway.service.js';
import { ModelController } from './model.controller.js';
import { PromptRegistryService } from './prompts/prompt-registry.service.js';
import { ModelClient } from './providers/model-client.js';

@Module({
  imports: [TypeOrmModule.forFeature([ModelCallEntity]), AuditModule, CitizensModule, CreditsModule],
  controllers: [ModelController],
  providers: [
    CallLogService,
    GatewayService,
    ModelCallsService,
    PromptRegistryService,
    {
      provide: ModelClient,
      inject: [Installation],
      useFactory: ({ settings }: Installation) => ModelClient.create(settings),
    },
  ],
  exports: [GatewayService, PromptRegistryService],
})
export class AiModule {}
