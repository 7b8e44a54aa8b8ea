import { Module } from '@nestjs/common';
import { AiModule } from '../ai/ai.module.js';
import { AuditModule } from '../audit/audit.module.js';
import { AuthModule } from '../auth/auth.module.js';
import { CitizensModule } from '../citizens/citizens.module.js';
import { DuplicatesModule } from '../duplicates/duplicates.module.js';
import { QuestionsModule } from '../questions/questions.module.js';
import { ReportsModule } from '../reports/reports.module.js';
import { AnswerReader } from './answers/answer-reader.js';
import { AnswerStore } from './answers/answer-store.js';
import { AnswerSweep } from './answers/answer-sweep.js';
import { AnswersController } from './answers/answers.controller.js';
import { Answers } from './answers/answers.js';
import { EventWriter } from './answers/event-writer.js';
import { ChatHolder } from './chat-holder.js';
import { ChatsController } from './conversations/chats.controller.js';
import { Chats } from './conversations/chats.js';
import { ModelAnswerer } from './model/model-answerer.js';
import { Summaries } from './model/summaries.js';
import { ProposalsController } from './proposals/proposals.controller.js';
import { Proposals } from './proposals/proposals.js';
import { FilterQueries } from './queries/filter-queries.js';
import { Lookups } from './queries/lookups.js';
import { QueriesController } from './queries/queries.controller.js';
import { QueryLog } from './queries/query-log.js';
import { SqlQueries } from './queries/sql-queries.js';
import { RuleAnswerer } from './rules/rule-answerer.js';
import { Sandbox } from './sql/sandbox.js';
import { BrowserTools } from './tools/browser-tools.js';
import { NoteTools } from './tools/note-tools.js';
import { ProposingTools } from './tools/proposing-tools.js';
import { QueryTool } from './tools/query-tool.js';
import { ReadingTools } from './tools/reading-tools.js';
import { ResidentTools } from './tools/resident-tools.js';
import { Toolbox } from './tools/toolbox.js';
import { WorkspaceTools } from './tools/workspace-tools.js';
import { VotesController } from './votes/votes.controller.js';
import { Votes } from './votes/votes.js';

const answering = [
  AnswerReader,
  Answers,
  AnswerStore,
  AnswerSweep,
  EventWriter,
  ModelAnswerer,
  RuleAnswerer,
  Summaries,
];
const querying = [FilterQueries, Lookups, QueryLog, Sandbox, SqlQueries];
const tools = [
  Toolbox,
  ProposingTools,
  QueryTool,
  ReadingTools,
  ResidentTools,
  NoteTools,
  WorkspaceTools,
  BrowserTools,
];

@Module({
  imports: [
    AiModule,
    AuditModule,
    AuthModule,
    CitizensModule,
    DuplicatesModule,
    QuestionsModule,
    ReportsModule,
  ],
  controllers: [AnswersController, ChatsController, ProposalsController, QueriesController, VotesController],
  providers: [...answering, ...querying, ...tools, ChatHolder, Chats, Proposals, Votes],
})
export class ChatModule {}
