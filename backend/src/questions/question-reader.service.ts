import { today } from '@kutuk/locale/calendar';
import { maskValidNumbers } from '@kutuk/locale/mask-numbers';
import { Injectable } from '@nestjs/common';
import { FALLBACK_TEXTS, GatewayService } from '../ai/index.js';
import type { Catalogue } from '../catalogue/index.js';
import { CatalogueService } from '../citizens/index.js';
import { can, type Context } from '../platform/access/context.js';
import type { InterpretationDto } from './dto/question.dto.js';
import { questionOf } from './model-reading.js';
import { parseQuestion } from './parser/parse-question.js';
import { queryOf, type Question } from './question.js';
import { guessText } from './questions.messages.js';
import { READ_QUESTION } from './read-question.prompt.js';
import { RegisterWordsService } from './register-words.service.js';
import { namesSensitiveFieldOrList } from './sensitive-lists.js';

/** Long enough that paging through an answer, or asking again, costs no further credit. */
const READING_SECONDS = 6 * 3600;

function present(
  question: Question,
  { language }: Context,
): Omit<InterpretationDto, 'source' | 'fallback' | 'notice'> {
  const { intent, notUnderstood, isAboutResidents, assumesActive = false } = question;
  const guesses = question.guesses.map(({ typed, readAs }) => guessText(typed, readAs)[language]);
  return { intent, ...queryOf(question), notUnderstood, guesses, assumesActive, isAboutResidents };
}

@Injectable()
export class QuestionReaderService {
  constructor(
    private readonly catalogues: CatalogueService,
    private readonly gateway: GatewayService,
    private readonly words: RegisterWordsService,
  ) {}

  /** Tries the rules first, and asks a model only about a sentence that they do not fully understand. */
  async read(ctx: Context, text: string): Promise<InterpretationDto> {
    const catalogue = await this.catalogues.of(ctx);
    const byRules = await this.byRules(ctx, text, catalogue);
    const ofRules = { ...present(byRules, ctx), source: 'rules', fallback: null, notice: null } as const;
    const mayAsk = this.gateway.hasProvider && can(ctx, 'assistant:use') && /\p{L}/u.test(text);
    // A sentence about a sensitive field or list would tell the model of it, and of a value.
    const isSensitive =
      namesSensitiveFieldOrList(byRules, catalogue) || catalogue.sensitive.withholdsFieldIn(text);
    if (byRules.notUnderstood.length === 0 || !mayAsk || isSensitive) return ofRules;

    // Mask here, because the gateway would restore a number in the reply, which is cached and may become a saved filter.
    const sentence = { text: maskValidNumbers(text), today: today(), catalogue };
    const answer = await this.gateway.ask(ctx, READ_QUESTION, sentence, { cacheSeconds: READING_SECONDS });
    if (answer.ok)
      return { ...ofRules, ...present(questionOf(answer.output, byRules, text), ctx), source: 'model' };
    const { reason } = answer;
    const notice = reason === 'mode_off' ? null : FALLBACK_TEXTS[reason][ctx.language];
    return { ...ofRules, fallback: reason, notice };
  }

  /** Reads by rules alone. */
  async byRules(ctx: Context, text: string, catalogue: Catalogue, previous?: Question): Promise<Question> {
    const local = await this.words.of(ctx, text);
    return parseQuestion(text, { catalogue, previous, local });
  }
}
