import { maskNumbers, maskNumbersIn } from '@kutuk/locale/mask-numbers';
import { Injectable } from '@nestjs/common';
import { DatabaseService } from '../../platform/database/database.service.js';
import { MAX_QUESTION_LENGTH, type Question, QuestionReaderService } from '../../questions/index.js';
import type { AnswerOutput, SavedQuestion } from '../answers/answer.js';
import { RULE_ANSWERS } from '../chat.messages.js';
import { MessagesRepository } from '../conversations/messages.repository.js';
import type { ShownResultDto } from '../queries/dto/shown-result.dto.js';
import { type LookupOrigin, LookupsService } from '../queries/lookups.service.js';
import { helpText, notUnderstoodText, tableText, totalText } from './wording.js';

/** Matches an identity number or a phone number, alone or in a question such as "whose is it?". */
const LONE_NUMBER = /^(?:who(?:se| is| has) )?(\+?\d[\d ()-]{8,18}\d)(?: kim(?:in|e ait|dir)?)?\??$/i;

/** Answers counts, lists and breakdowns with no model. It gives no result unless it understood every word. */
@Injectable()
export class RuleAnswererService {
  constructor(
    private readonly database: DatabaseService,
    private readonly lookups: LookupsService,
    private readonly messages: MessagesRepository,
    private readonly reader: QuestionReaderService,
  ) {}

  /** Resolves with the question as it was read, if it was understood. */
  async answer(asked: SavedQuestion, output: AnswerOutput): Promise<Question | undefined> {
    const { ctx, messageId, text } = asked;
    const { language } = ctx;
    const origin: LookupOrigin = { ctx, messageId, question: text, source: 'rules' };
    const say = (words: string, question?: Question): Question | undefined => {
      output.emit({ type: 'token', text: words });
      return maskNumbersIn(question);
    };
    if (text.length > MAX_QUESTION_LENGTH) return say(RULE_ANSWERS.tooLong(MAX_QUESTION_LENGTH)[language]);

    const number = LONE_NUMBER.exec(text)?.[1];
    if (number) {
      const tool = 'find_residents';
      output.emit({ type: 'tool_use', tool, input: { number: maskNumbers(number) } });
      const shown = await this.lookups.search(
        origin,
        { kind: 'list', filter: { all: [] }, columns: [] },
        number,
      );
      output.emit({ type: 'tool_result', tool, ...shown });
      return say(RULE_ANSWERS.foundByNumber(shown.rowCount)[language]);
    }

    const question = await this.reader.byRules(ctx, text, await this.previousQuestion(asked));
    if (question.notUnderstood.length > 0) return say(notUnderstoodText(maskNumbersIn(question), language));
    if (!question.isAboutResidents) return say(helpText(language));
    const { shown, total } = await this.lookUp(origin, question, output);
    return say(
      totalText(maskNumbersIn(question), total, language) + tableText(question, shown, language),
      question,
    );
  }

  private async lookUp(
    origin: LookupOrigin,
    question: Question,
    output: AnswerOutput,
  ): Promise<{ shown: ShownResultDto; total: number }> {
    const { intent, filter, groupBy, columns } = question;
    const tool = intent === 'list' ? 'find_residents' : 'count_residents';
    output.emit({ type: 'tool_use', tool, input: maskNumbersIn({ filter, groupBy }) });
    const result =
      intent === 'list'
        ? await this.lookups
            .list(origin, { kind: 'list', filter, columns })
            .then((shown) => ({ shown, total: shown.rowCount }))
        : await this.lookups.count(origin, { kind: 'count', filter, groupBy });
    output.emit({ type: 'tool_result', tool, ...result.shown });
    return result;
  }

  /** The last question that the rules understood, unless a model has answered since. */
  private async previousQuestion({ ctx, chatId, position }: SavedQuestion): Promise<Question | undefined> {
    if (position === 1) return undefined;
    const earlier = await this.database.transaction(ctx, (tx) => this.messages.latestReadings(tx, chatId));
    return earlier.find(({ source, reading }) => source === 'model' || reading)?.reading ?? undefined;
  }
}
