import { Module } from '@nestjs/common';
import { AiModule } from '../ai/index.js';
import { CitizensModule } from '../citizens/index.js';
import { QuestionReaderService } from './question-reader.service.js';
import { QuestionSearchService } from './question-search.service.js';
import { QuestionsController } from './questions.controller.js';
import { RegisterWordsService } from './register-words.service.js';

@Module({
  imports: [AiModule, CitizensModule],
  controllers: [QuestionsController],
  providers: [QuestionReaderService, QuestionSearchService, RegisterWordsService],
  exports: [QuestionReaderService],
})
export class QuestionsModule {}
