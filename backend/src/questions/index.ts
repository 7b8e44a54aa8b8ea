export { allOf, isOneOf, mapConditions, valuesOf } from './conditions.js';
export { describeFilter, labelOf } from './describe-filter.js';
export { parseQuestion } from './parser/parse-question.js';
export { QuestionReaderService } from './question-reader.service.js';
export { groupBySchema } from './question.schemas.js';
export {
  type Grouping,
  GROUPING_LABELS,
  IDENTIFYING_GROUPINGS,
  MAX_QUESTION_LENGTH,
  type Question,
} from './question.js';
export { QuestionsModule } from './questions.module.js';
