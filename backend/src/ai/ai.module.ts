import { Module } from '@nestjs/common';
import { AuditModule } from '../audit/audit.module.js';
import { CitizensModule } from '../citizens/citizens.module.js';
import { CreditsModule } from '../credits/credits.module.js';
import { Installation } from '../platform/installation.js';
import { CallLog } from './calls/call-log.js';
import { ModelCalls } from './calls/model-calls.js';
import { Gateway } from './gateway.js';
import { ModelController } from './model.controller.js';
import { PromptRegistry } from './prompts/prompt-registry.js';
import { ModelClient } from './providers/model-client.js';

@Module({
  imports: [AuditModule, CitizensModule, CreditsModule],
  controllers: [ModelController],
  providers: [
    CallLog,
    Gateway,
    ModelCalls,
    PromptRegistry,
    {
      provide: ModelClient,
      inject: [Installation],
      useFactory: ({ settings }: Installation) => ModelClient.create(settings),
    },
  ],
  exports: [Gateway, PromptRegistry],
})
export class AiModule {}
