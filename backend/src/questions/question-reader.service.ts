import { today } from '@kutuk/locale/calendar';
import { maskValidNumbers } from '@kutuk/locale/mask-numbers';
import { Injectable } from '@nestjs/common';
import { FALLBACK_TEXTS, GatewayService } from '../ai/index.js';
import { fieldsIn } from '../catalogue/index.js';
import { can, type Context } from '../platform/access/context.js';
import type { InterpretationDto } from './dto/question.dto.js';
import { questionOf } from './model-reading.js';
import { parseQuestion } from './parser/parse-question.js';
import type { Question } from './question.js';
import { READ_QUESTION } from './read-question.prompt.js';
import { RegisterWordsService } from './register-words.service.js';

/** Long enough that paging through an answer, or asking again, costs no further credit. */
const READING_SECONDS = 6 * 3600;

@Injectable()
export class QuestionReaderService {
  constructor(
    private readonly gateway: GatewayService,
    private readonly words: RegisterWordsService,
  ) {}

  /** Tries the rules first, and asks a model only about a sentence that they do not fully understand. */
  async read(ctx: Context, text: string): Promise<InterpretationDto> {
    const byRules = await this.byRules(ctx, text);
    const mayAsk = this.gateway.hasProvider && can(ctx, 'assistant:use') && /\p{L}/u.test(text);
    if (byRules.notUnderstood.length === 0 || !mayAsk)
      return { ...byRules, source: 'rules', fallback: null, notice: null };

    // Mask here, because the gateway would restore a number in the reply, which is cached and may become a saved filter.
    const sentence = { text: maskValidNumbers(text), today: today() };
    const answer = await this.gateway.ask(ctx, READ_QUESTION, sentence, { cacheSeconds: READING_SECONDS });
    if (!answer.ok) {
      const { reason } = answer;
      const notice = reason === 'mode_off' ? null : FALLBACK_TEXTS[reason][ctx.language];
      return { ...byRules, source: 'rules', fallback: reason, notice };
    }
    return { ...questionOf(answer.output, byRules, text), source: 'model', fallback: null, notice: null };
  }

  /** Reads by rules alone. The register's names and neighbourhoods are loaded only if the built-in words are not enough. */
  async byRules(ctx: Context, text: string, previous?: Question): Promise<Question> {
    const plain = parseQuestion(text, { previous, isLiteral: true });
    if (plain.notUnderstood.length === 0 && !fieldsIn(plain.filter).includes('neighbourhood')) return plain;
    const names = await this.words.namesIn(ctx, text);
    const neighbourhoods = await this.words.neighbourhoods(ctx);
    return parseQuestion(text, { previous, local: { names, neighbourhoods } });
  }
}
