import { Module } from '@nestjs/common';
import { AiModule } from '../ai/ai.module.js';
import { CitizensModule } from '../citizens/citizens.module.js';
import { QuestionReader } from './question-reader.js';
import { QuestionsController } from './questions.controller.js';
import { RegisterWords } from './register-words.js';

@Module({
  imports: [AiModule, CitizensModule],
  controllers: [QuestionsController],
  providers: [QuestionReader, RegisterWords],
  exports: [QuestionReader],
})
export class QuestionsModule {}
