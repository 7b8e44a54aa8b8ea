import { type DynamicModule, Module } from '@nestjs/common';
import { AddressesModule } from './addresses/index.js';
import { AiModule } from './ai/index.js';
import { AnomaliesModule } from './anomalies/index.js';
import { AuditModule } from './audit/index.js';
import { AuthModule } from './auth/index.js';
import { BriefingsModule } from './briefings/index.js';
import { BulkEditsModule } from './bulk-edits/index.js';
import { ChatModule } from './chat/index.js';
import { ChecksModule } from './checks/index.js';
import { CitizensModule } from './citizens/index.js';
import { CreditsModule } from './credits/index.js';
import { DuplicatesModule } from './duplicates/index.js';
import { FieldsModule } from './fields/index.js';
import { HouseholdsModule } from './households/index.js';
import { ImportModule } from './import/index.js';
import { ListsModule } from './lists/index.js';
import { OperationsModule } from './operations/index.js';
import type { Installation } from './platform/installation.js';
import { PlatformModule } from './platform/platform.module.js';
import { PrivacyModule } from './privacy/index.js';
import { QueryModule } from './query/index.js';
import { QuestionsModule } from './questions/index.js';
import { ReportsModule } from './reports/index.js';
import { TenantsModule } from './tenants/index.js';

@Module({
  imports: [
    AddressesModule,
    AiModule,
    AnomaliesModule,
    AuditModule,
    AuthModule,
    BriefingsModule,
    BulkEditsModule,
    ChatModule,
    ChecksModule,
    CitizensModule,
    CreditsModule,
    DuplicatesModule,
    FieldsModule,
    HouseholdsModule,
    ImportModule,
    ListsModule,
    OperationsModule,
    PrivacyModule,
    QueryModule,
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
