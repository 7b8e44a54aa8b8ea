import { Module } from '@nestjs/common';
import { AuditModule } from '../audit/index.js';
import { CitizensModule } from '../citizens/index.js';
import { PopulationController } from './population.controller.js';
import { PopulationService } from './population.service.js';
import { QueryController } from './query.controller.js';
import { QueryRepository } from './query.repository.js';
import { QueryService } from './query.service.js';
import { ResidentListsService } from './resident-lists.service.js';
import { SummariesService } from './summaries.service.js';

@Module({
  imports: [AuditModule, CitizensModule],
  controllers: [PopulationController, QueryController],
  providers: [PopulationService, QueryRepository, QueryService, ResidentListsService, SummariesService],
  exports: [ResidentListsService, SummariesService],
})
export class QueryModule {}
