import { Module } from '@nestjs/common';
import { AuditModule } from '../audit/index.js';
import { CitizensModule } from '../citizens/index.js';
import { QueryController } from './query.controller.js';
import { QueryRepository } from './query.repository.js';
import { QueryService } from './query.service.js';
import { ResidentListsService } from './resident-lists.service.js';
import { SummariesService } from './summaries.service.js';

@Module({
  imports: [AuditModule, CitizensModule],
  controllers: [QueryController],
  providers: [QueryRepository, QueryService, ResidentListsService, SummariesService],
  exports: [ResidentListsService, SummariesService],
})
export class QueryModule {}
