import { type DynamicModule, Module } from '@nestjs/common';
import { AiModule } from './ai/ai.module.js';
import { AnomaliesModule } from './anomalies/anomalies.module.js';
import { AuditModule } from './audit/audit.module.js';
import { AuthModule } from './auth/auth.module.js';
import { BriefingsModule } from './briefings/briefings.module.js';
import { ChatModule } from './chat/chat.module.js';
import { CitizensModule } from './citizens/citizens.module.js';
import { CreditsModule } from './credits/credits.module.js';
import { DuplicatesModule } from './duplicates/duplicates.module.js';
import { ImportModule } from './import/import.module.js';
import { OperationsModule } from './operations/operations.module.js';
import type { Installation } from './platform/installation.js';
import { PlatformModule } from './platform/platform.module.js';
import { PrivacyModule } from './privacy/privacy.module.js';
import { QuestionsModule } from './questions/questions.module.js';
import { ReportsModule } from './reports/reports.module.js';
import { TenantsModule } from './tenants/tenants.module.js';

@Module({
  imports: [
    AiModule,
    AnomaliesModule,
    AuditModule,
    AuthModule,
    BriefingsModule,
    ChatModule,
    CitizensModule,
    CreditsModule,
    DuplicatesModule,
    ImportModule,
    OperationsModule,
    PrivacyModule,
    QuestionsModule,
    ReportsModule,
    TenantsModule,
  ],
})
export class AppModule {
  static register(installation: () => Installation): DynamicModule {
    return { module: AppModule, imports: [PlatformModule.register(installation)] };
  }
}
