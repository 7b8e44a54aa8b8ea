import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { AiModule } from '../ai/index.js';
import { AnomaliesModule } from '../anomalies/index.js';
import { AuditModule } from '../audit/index.js';
import { AuthModule } from '../auth/index.js';
import { CitizensModule } from '../citizens/index.js';
import { DuplicatesModule } from '../duplicates/index.js';
import { QueryModule } from '../query/index.js';
import { QuestionsModule } from '../questions/index.js';
import { ReportsModule } from '../reports/index.js';
import { AnswerReaderService } from './answers/answer-reader.service.js';
import { AnswerStoreService } from './answers/answer-store.service.js';
import { AnswerSweepProcessor } from './answers/answer-sweep.processor.js';
import { AnswersController } from './answers/answers.controller.js';
import { AnswersRepository } from './answers/answers.repository.js';
import { AnswersService } from './answers/answers.service.js';
import { ChatEventsRepository } from './answers/chat-events.repository.js';
import { ChatEventEntity } from './answers/entities/chat-event.entity.js';
import { EventWriterService } from './answers/event-writer.service.js';
import { ChatHolderRepository } from './chat-holder.repository.js';
import { ChatHolderService } from './chat-holder.service.js';
import { ChatsController } from './conversations/chats.controller.js';
import { ChatsRepository } from './conversations/chats.repository.js';
import { ChatsService } from './conversations/chats.service.js';
import { ChatMessageEntity } from './conversations/entities/chat-message.entity.js';
import { ChatEntity } from './conversations/entities/chat.entity.js';
import { MessagesRepository } from './conversations/messages.repository.js';
import { ModelAnswererService } from './model/model-answerer.service.js';
import { SummariesService } from './model/summaries.service.js';
import { ProposalEntity } from './proposals/entities/proposal.entity.js';
import { ProposalsController } from './proposals/proposals.controller.js';
import { ProposalsRepository } from './proposals/proposals.repository.js';
import { ProposalsService } from './proposals/proposals.service.js';
import { AssistantFieldsService } from './queries/assistant-fields.service.js';
import { QueryEntity } from './queries/entities/query.entity.js';
import { FilterQueriesService } from './queries/filter-queries.service.js';
import { LookupsService } from './queries/lookups.service.js';
import { QueriesController } from './queries/queries.controller.js';
import { QueriesRepository } from './queries/queries.repository.js';
import { QueryLogService } from './queries/query-log.service.js';
import { SqlQueriesService } from './queries/sql-queries.service.js';
import { QueryAnswererService } from './rules/query-answerer.service.js';
import { RecordedValuesService } from './rules/recorded-values.service.js';
import { RuleAnswererService } from './rules/rule-answerer.service.js';
import { TopicAnswererService } from './rules/topic-answerer.service.js';
import { SandboxTokenEntity } from './sql/entities/sandbox-token.entity.js';
import { SandboxTokensRepository } from './sql/sandbox-tokens.repository.js';
import { SandboxService } from './sql/sandbox.service.js';
import { BrowserToolsService } from './tools/browser-tools.service.js';
import { NoteToolsService } from './tools/note-tools.service.js';
import { ProposingToolsService } from './tools/proposing-tools.service.js';
import { QueryToolService } from './tools/query-tool.service.js';
import { ReadingToolsService } from './tools/reading-tools.service.js';
import { ResidentToolsService } from './tools/resident-tools.service.js';
import { ToolboxService } from './tools/toolbox.service.js';
import { WorkspaceToolsService } from './tools/workspace-tools.service.js';
import { VoteEntity } from './votes/entities/vote.entity.js';
import { VotesController } from './votes/votes.controller.js';
import { VotesRepository } from './votes/votes.repository.js';
import { VotesService } from './votes/votes.service.js';

const answering = [
  AnswerReaderService,
  AnswersService,
  AnswerStoreService,
  AnswerSweepProcessor,
  EventWriterService,
  ModelAnswererService,
  QueryAnswererService,
  RecordedValuesService,
  RuleAnswererService,
  TopicAnswererService,
  SummariesService,
];
const querying = [
  AssistantFieldsService,
  FilterQueriesService,
  LookupsService,
  QueryLogService,
  SandboxService,
  SqlQueriesService,
];
const repositories = [
  AnswersRepository,
  ChatEventsRepository,
  ChatsRepository,
  MessagesRepository,
  ProposalsRepository,
  QueriesRepository,
  SandboxTokensRepository,
  VotesRepository,
];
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
    TypeOrmModule.forFeature([
      ChatEntity,
      ChatEventEntity,
      ChatMessageEntity,
      ProposalEntity,
      QueryEntity,
      SandboxTokenEntity,
      VoteEntity,
    ]),
    AiModule,
    AnomaliesModule,
    AuditModule,
    AuthModule,
    CitizensModule,
    DuplicatesModule,
    QueryModule,
    QuestionsModule,
    ReportsModule,
  ],
  controllers: [AnswersController, ChatsController, ProposalsController, QueriesController, VotesController],
  providers: [
    ...answering,
    ...querying,
    ...repositories,
    ...tools,
    ChatHolderRepository,
    ChatHolderService,
    ChatsService,
    ProposalsService,
    VotesService,
  ],
})
export class ChatModule {}
