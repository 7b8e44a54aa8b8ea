import { Module } from '@nestjs/common';
import { CitizensModule } from '../citizens/citizens.module.js';
import { QuestionReader } from './question-reader.js';
import { QuestionsController } from './questions.controller.js';
import { RegisterWords } from './register-words.js';

@Module({
  imports: [CitizensModule],
  controllers: [QuestionsController],
  providers: [QuestionReader, RegisterWords],
  exports: [QuestionReader],
})
export class QuestionsModule {}
