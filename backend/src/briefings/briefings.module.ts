import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { AiModule } from '../ai/index.js';
import { AnomaliesModule } from '../anomalies/index.js';
import { CitizensModule } from '../citizens/index.js';
import { DuplicatesModule } from '../duplicates/index.js';
import { AnomalyExplainerService } from './anomalies/anomaly-explainer.service.js';
import { AuditExplainerService } from './audit/audit-explainer.service.js';
import { RecentEventsRepository } from './audit/recent-events.repository.js';
import { BriefingsController } from './briefings.controller.js';
import { BriefingWriterService } from './daily/briefing-writer.service.js';
import { BriefingProcessor } from './daily/briefing.processor.js';
import { BriefingsRepository } from './daily/briefings.repository.js';
import { DailyBriefingService } from './daily/daily-briefing.service.js';
import { BriefingEntity } from './daily/entities/briefing.entity.js';
import { MergeAdviceRepository } from './merges/merge-advice.repository.js';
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
    BriefingProcessor,
    BriefingsRepository,
    BriefingWriterService,
    DailyBriefingService,
    MergeAdviceRepository,
    MergeAdviserService,
    RecentEventsRepository,
  ],
})
export class BriefingsModule {}
