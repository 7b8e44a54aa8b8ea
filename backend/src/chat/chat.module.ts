import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { ProposalEntity } from './proposals/proposal.entity.js';
import { QueryEntity } from './queries/query.entity.js';
import { VoteEntity } from './votes/vote.entity.js';
import { AiModule } from '../ai/index.js';
import { AuditModule } from '../audit/index.js';
import { AuthModule } from '../auth/index.js';
import { CitizensModule } from '../citizens/index.js';
import { DuplicatesModule } from '../duplicates/index.js';
import { QuestionsModule } from '../questions/index.js';
import { ReportsModule } from '../reports/index.js';
import { AnswerReaderService } from './answers/answer-reader.service.js';
import { AnswersRepository } from './answers/answers.repository.js';
import { AnswerSweepService } from './answers/answer-sweep.service.js';
import { AnswersController } from './answers/answers.controller.js';
import { AnswersService } from './answers/answers.service.js';
import { EventWriterService } from './answers/event-writer.service.js';
import { ChatHolderService } from './chat-holder.service.js';
import { ChatsController } from './conversations/chats.controller.js';
import { ChatsService } from './conversations/chats.service.js';
import { ModelAnswererService } from './model/model-answerer.service.js';
import { SummariesService } from './model/summaries.service.js';
import { ProposalsController } from './proposals/proposals.controller.js';
import { ProposalsService } from './proposals/proposals.service.js';
import { FilterQueriesService } from './queries/filter-queries.service.js';
import { LookupsService } from './queries/lookups.service.js';
import { QueriesController } from './queries/queries.controller.js';
import { QueryLogService } from './queries/query-log.service.js';
import { SqlQueriesService } from './queries/sql-queries.service.js';
import { RuleAnswererService } from './rules/rule-answerer.service.js';
import { SandboxService } from './sql/sandbox.service.js';
import { BrowserToolsService } from './tools/browser-tools.service.js';
import { NoteToolsService } from './tools/note-tools.service.js';
import { ProposingToolsService } from './tools/proposing-tools.service.js';
import { QueryToolService } from './tools/query-tool.service.js';
import { ReadingToolsService } from './tools/reading-tools.service.js';
import { ResidentToolsService } from './tools/resident-tools.service.js';
import { ToolboxService } from './tools/toolbox.service.js';
import { WorkspaceToolsService } from './tools/workspace-tools.service.js';
import { VotesController } from './votes/votes.controller.js';
import { VotesService } from './votes/votes.service.js';

const answering = [
  AnswerReaderService,
  AnswersService,
  AnswersRepository,
  AnswerSweepService,
  EventWriterService,
  ModelAnswererService,
  RuleAnswererService,
  SummariesService,
];
const querying = [FilterQueriesService, LookupsService, QueryLogService, SandboxService, SqlQueriesService];
const tools = [
  ToolboxService,
  ProposingToolsService,
  QueryToolService,
  ReadingToolsService,
  ResidentToolsService,
  NoteToolsService,
  WorkspaceToolsService,
  BrowserToolsService,
];

@Module({
  imports: [
    TypeOrmModule.forFeature([ProposalEntity, QueryEntity, VoteEntity]),
    AiModule,
    AuditModule,
    AuthModule,
    CitizensModule,
    DuplicatesModule,
    QuestionsModule,
    ReportsModule,
  ],
  controllers: [AnswersController, ChatsController, ProposalsController, QueriesController, VotesController],
  providers: [
    ...answering,
    ...querying,
    ...tools,
    ChatHolderService,
    ChatsService,
    ProposalsService,
    VotesService,
  ],
})
export class ChatModule {}
