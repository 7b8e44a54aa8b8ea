import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { BriefingEntity } from './daily/briefing.entity.js';
import { AiModule } from '../ai/index.js';
import { AnomaliesModule } from '../anomalies/index.js';
import { CitizensModule } from '../citizens/index.js';
import { DuplicatesModule } from '../duplicates/index.js';
import { AnomalyExplainerService } from './anomalies/anomaly-explainer.service.js';
import { AuditExplainerService } from './audit/audit-explainer.service.js';
import { BriefingsController } from './briefings.controller.js';
import { BriefingWriterService } from './daily/briefing-writer.service.js';
import { DailyBriefingService } from './daily/daily-briefing.service.js';
import { MergeAdviserService } from './merges/merge-adviser.service.js';

@Module({
  imports: [
    TypeOrmModule.forFeature([BriefingEntity]),
    AiModule,
    AnomaliesModule,
    CitizensModule,
    DuplicatesModule,
  ],
  controllers: [BriefingsController],
  providers: [
    AnomalyExplainerService,
    AuditExplainerService,
    BriefingWriterService,
    DailyBriefingService,
    MergeAdviserService,
  ],
})
export class BriefingsModule {}
