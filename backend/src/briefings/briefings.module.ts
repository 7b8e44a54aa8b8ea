import { Module } from '@nestjs/common';
import { AiModule } from '../ai/ai.module.js';
import { AnomaliesModule } from '../anomalies/anomalies.module.js';
import { CitizensModule } from '../citizens/citizens.module.js';
import { DuplicatesModule } from '../duplicates/duplicates.module.js';
import { AnomalyExplainer } from './anomalies/anomaly-explainer.js';
import { AuditExplainer } from './audit/audit-explainer.js';
import { BriefingsController } from './briefings.controller.js';
import { BriefingWriter } from './daily/briefing-writer.js';
import { DailyBriefing } from './daily/daily-briefing.js';
import { MergeAdviser } from './merges/merge-adviser.js';

@Module({
  imports: [AiModule, AnomaliesModule, CitizensModule, DuplicatesModule],
  controllers: [BriefingsController],
  providers: [AnomalyExplainer, AuditExplainer, BriefingWriter, DailyBriefing, MergeAdviser],
})
export class BriefingsModule {}
