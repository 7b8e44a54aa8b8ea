export { BUILT_IN_FOR_MODEL, describeRegisterFields } from './fields-for-model.js';
export { parseQuestion } from './parser/parse-question.js';
export { type State, stateAskedIn, type Task, taskAskedIn } from './parser/topics.js';
export { QuestionReaderService } from './question-reader.service.js';
export { MAX_QUESTION_LENGTH, queryOf, type Question, type QuestionQuery } from './question.js';
export { guessText } from './questions.messages.js';
export { QuestionsModule } from './questions.module.js';
export { QuestionQueryDto } from './dto/question.dto.js';
export { namesSensitiveFieldOrList, namesSensitiveList } from './sensitive-lists.js';
