export { allOf, fieldsIn, isOneOf, mapConditions, valuesOf } from './conditions.js';
export { describeFilter, labelOf } from './describe-filter.js';
export { parseQuestion } from './parser/parse-question.js';
export { QuestionReaderService } from './question-reader.service.js';
export { groupBySchema } from './model-reading.js';
export {
  type Grouping,
  GROUPINGS,
  IDENTIFYING_GROUPINGS,
  MAX_GROUPINGS,
  MAX_QUESTION_LENGTH,
  type Question,
} from './question.js';
export { GROUPING_LABELS } from './questions.messages.js';
export { QuestionsModule } from './questions.module.js';
