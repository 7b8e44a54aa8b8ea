export { parseQuestion } from './parser/parse-question.js';
export { QuestionReaderService } from './question-reader.service.js';
export { groupBySchema } from './model-reading.js';
export { type Grouping, IDENTIFYING_GROUPINGS, MAX_QUESTION_LENGTH, type Question } from './question.js';
export { QuestionsModule } from './questions.module.js';
