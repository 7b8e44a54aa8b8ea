import { maskNumbers, maskNumbersIn } from '@kutuk/locale/mask-numbers';
import { Injectable } from '@nestjs/common';
import { EVERYONE } from '../../catalogue/index.js';
import { CatalogueService } from '../../citizens/index.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import { MAX_QUESTION_LENGTH, type Question, QuestionReaderService } from '../../questions/index.js';
import type { AnswerOutput, SavedQuestion } from '../answers/answer.js';
import { MessagesRepository } from '../conversations/messages.repository.js';
import { type LookupOrigin, LookupsService } from '../queries/lookups.service.js';
import { QueryAnswererService } from './query-answerer.service.js';
import { RecordedValuesService } from './recorded-values.service.js';
import { amountOf, ANSWERS, REFUSALS } from './rules.messages.js';
import { TopicAnswererService } from './topic-answerer.service.js';
import { examplesText, labelText, notUnderstoodText } from './wording.js';

/** Matches an identity number or a phone number, alone or in a question such as "whose is it?". */
const LONE_NUMBER = /^(?:who(?:se| is| has) )?(\+?\d[\d ()-]{8,18}\d)(?: kim(?:in|e ait|dir)?)?\??$/i;

const wasAnswered = ({ notUnderstood, isAboutResidents }: Question): boolean =>
  notUnderstood.length === 0 && isAboutResidents;

/** Answers with no model. It gives no result unless it understood every word, and the register holds what is asked. */
@Injectable()
export class RuleAnswererService {
  constructor(
    private readonly catalogues: CatalogueService,
    private readonly database: DatabaseService,
    private readonly lookups: LookupsService,
    private readonly messages: MessagesRepository,
    private readonly queries: QueryAnswererService,
    private readonly reader: QuestionReaderService,
    private readonly recorded: RecordedValuesService,
    private readonly topics: TopicAnswererService,
  ) {}

  /** Resolves with the question as it was read, also where that was only in part. */
  async answer(asked: SavedQuestion, output: AnswerOutput): Promise<Question | undefined> {
    const { text, reading } = await this.reply(asked, output);
    output.emit({ type: 'token', text });
    return reading;
  }

  private async reply(
    asked: SavedQuestion,
    output: AnswerOutput,
  ): Promise<{ text: string; reading?: Question }> {
    const { ctx, messageId, text } = asked;
    const { language } = ctx;
    const origin: LookupOrigin = { ctx, messageId, question: text, source: 'rules' };
    if (text.length > MAX_QUESTION_LENGTH) return { text: REFUSALS.tooLong(MAX_QUESTION_LENGTH)[language] };
    const number = LONE_NUMBER.exec(text)?.[1];
    if (number) return { text: await this.findByNumber(origin, number, output) };

    const catalogue = await this.catalogues.of(ctx);
    const question = await this.reader.byRules(ctx, text, catalogue, await this.previousQuestion(asked));
    const reading = maskNumbersIn(question);
    const wording = { question: reading, catalogue, language };
    const examples = examplesText(text, language);
    const refusal = (reason: string): string => `${reason}\n\n${REFUSALS.instead[language]}\n\n${examples}`;
    const ofTopic = await this.topics.answer(ctx, text, output);
    if (ofTopic) return { text: ofTopic, reading: { ...reading, isAboutResidents: false } };
    if (!wasAnswered(question)) {
      const isSmallTalk = question.notUnderstood.length === 0;
      return {
        text: isSmallTalk ? `${REFUSALS.help[language]}\n\n${examples}` : refusal(notUnderstoodText(wording)),
        reading,
      };
    }

    const unrecorded = await this.recorded.unrecordedFields(ctx, question);
    if (unrecorded.length === 0)
      return { text: await this.queries.answer(origin, question, wording, output), reading };
    const labels = unrecorded.map((key) => `“${labelText(key, wording)}”`).join(', ');
    return { text: refusal(REFUSALS.notRecorded(labels)[language]), reading };
  }

  private async findByNumber(origin: LookupOrigin, number: string, output: AnswerOutput): Promise<string> {
    const tool = 'find_residents';
    output.emit({ type: 'tool_use', tool, input: { number: maskNumbers(number) } });
    const shown = await this.lookups.search(origin, { kind: 'list', filter: EVERYONE }, number);
    output.emit({ type: 'tool_result', tool, ...shown });
    return ANSWERS.foundByNumber(amountOf(shown.rowCount, 'residents'))[origin.ctx.language];
  }

  /** The last question that the rules understood, unless a model has answered since. */
  private async previousQuestion({ ctx, chatId, position }: SavedQuestion): Promise<Question | undefined> {
    if (position === 1) return undefined;
    const earlier = await this.database.transaction(ctx, (tx) => this.messages.latestReadings(tx, chatId));
    const last = earlier.find(
      ({ source, reading }) => source === 'model' || (reading && wasAnswered(reading)),
    );
    return last?.reading ?? undefined;
  }
}
