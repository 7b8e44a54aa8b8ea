import { Injectable } from '@nestjs/common';
import { DatabaseService } from '../../platform/database/database.service.js';
import { MAX_QUESTION_LENGTH, type Question, QuestionReaderService } from '../../questions/index.js';
import type { Asked, Output } from '../answers/asked.js';
import { maskNumbers, maskNumbersIn } from '@kutuk/locale/mask-numbers';
import { LookupsService, type Occasion } from '../queries/lookups.service.js';
import type { ShownResult } from '../queries/query.schemas.js';
import { wordFound, wordHelp, wordNotUnderstood, wordTable, wordTotal } from './wording.js';

/** An identity number or a phone, by itself or with "whose is it?". */
const LONE_NUMBER = /^(?:who(?:se| is| has) )?(\+?\d[\d ()-]{8,18}\d)(?: kim(?:in|e ait|dir)?)?\??$/i;

const TOO_LONG = {
  tr: `Bu soru çok uzun. En fazla ${MAX_QUESTION_LENGTH} karakterlik tek bir cümleyle sorun.`,
  en: `This question is too long. Ask it in one sentence of at most ${MAX_QUESTION_LENGTH} characters.`,
};

/** Answers counts, lists and breakdowns with no model. It gives no result unless it understood every word. */
@Injectable()
export class RuleAnswererService {
  constructor(
    private readonly database: DatabaseService,
    private readonly lookups: LookupsService,
    private readonly reader: QuestionReaderService,
  ) {}

  /** Resolves with the question as it was read, if it was understood. */
  async answer(asked: Asked, output: Output): Promise<Question | undefined> {
    const { ctx, messageId, text } = asked;
    const { language } = ctx;
    const occasion: Occasion = { ctx, messageId, question: text, source: 'rules' };
    const say = (words: string, question?: Question): Question | undefined => {
      output.emit({ type: 'token', text: words });
      return maskNumbersIn(question);
    };
    if (text.length > MAX_QUESTION_LENGTH) return say(TOO_LONG[language]);

    const number = LONE_NUMBER.exec(text)?.[1];
    if (number) {
      const tool = 'find_residents';
      output.emit({ type: 'tool_use', tool, input: { number: maskNumbers(number) } });
      const shown = await this.lookups.search(
        occasion,
        { kind: 'list', filter: { all: [] }, columns: [] },
        number,
      );
      output.emit({ type: 'tool_result', tool, ...shown });
      return say(wordFound(shown.rowCount, language));
    }

    const question = await this.reader.byRules(ctx, text, await this.previousQuestion(asked));
    if (question.notUnderstood.length > 0) return say(wordNotUnderstood(maskNumbersIn(question), language));
    if (!question.isAboutResidents) return say(wordHelp(language));
    const { shown, total } = await this.lookUp(occasion, question, output);
    return say(
      wordTotal(maskNumbersIn(question), total, language) + wordTable(question, shown, language),
      question,
    );
  }

  private async lookUp(
    occasion: Occasion,
    question: Question,
    output: Output,
  ): Promise<{ shown: ShownResult; total: number }> {
    const { intent, filter, groupBy, columns } = question;
    const tool = intent === 'list' ? 'find_residents' : 'count_residents';
    output.emit({ type: 'tool_use', tool, input: maskNumbersIn({ filter, groupBy }) });
    const result =
      intent === 'list'
        ? await this.lookups
            .list(occasion, { kind: 'list', filter, columns })
            .then((shown) => ({ shown, total: shown.rowCount }))
        : await this.lookups.count(occasion, { kind: 'count', filter, groupBy });
    output.emit({ type: 'tool_result', tool, ...result.shown });
    return result;
  }

  /** The last question that the rules understood, unless a model has moved the conversation on since. */
  private async previousQuestion({ ctx, chatId, position }: Asked): Promise<Question | undefined> {
    if (position === 1) return undefined;
    const earlier = await this.database.query<{ source: string; reading: Question | null }>(
      ctx,
      `SELECT source, reading FROM chat_messages WHERE chat_id = $1 AND status = 'done' ORDER BY position DESC LIMIT 5`,
      [chatId],
    );
    return earlier.find(({ source, reading }) => source === 'model' || reading)?.reading ?? undefined;
  }
}
