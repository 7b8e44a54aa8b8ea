import { today } from '@kutuk/locale/calendar';
import { Injectable } from '@nestjs/common';
import { type Dialogue, FALLBACK_TEXTS, GatewayService } from '../../ai/index.js';
import { describeRegisterFields } from '../../questions/index.js';
import type { AnswerOutcome, AnswerOutput, SavedQuestion } from '../answers/answer.js';
import { AnswerStoreService } from '../answers/answer-store.service.js';
import { type Notice, NOTICES } from '../answers/dto/chat-event.dto.js';
import { AssistantFieldsService, ownFieldsOf } from '../queries/assistant-fields.service.js';
import { ToolboxService } from '../tools/toolbox.service.js';
import { CHAT_PROMPT, type ChatPromptInput } from './chat.prompt.js';
import { callsOf, HISTORY_BUDGET, historyOf, newestWithin, questionOf, summaryOf } from './history.js';
import { ModelRun } from './model-run.js';
import { SummariesService } from './summaries.service.js';

const PRICE_WITH_LIVE_QUERY = 2;

/** The model gave no answer and nothing was charged, so the rules should answer. */
export interface RulesFallback {
  readonly notice?: Notice;
  readonly sentText?: string;
}

@Injectable()
export class ModelAnswererService {
  constructor(
    private readonly fields: AssistantFieldsService,
    private readonly gateway: GatewayService,
    private readonly store: AnswerStoreService,
    private readonly summaries: SummariesService,
    private readonly toolbox: ToolboxService,
  ) {}

  /** The credits have been charged or refunded by the time that this resolves or throws. */
  async answer(asked: SavedQuestion, output: AnswerOutput): Promise<AnswerOutcome | RulesFallback> {
    if (!this.gateway.hasProvider || asked.aiMode === 'off') return {};
    const dialogue = await this.begin(asked, output.signal);
    try {
      const run = new ModelRun(asked, dialogue, this.toolbox, output);
      const failure = await run.run();
      const sentText = dialogue.sentQuestion;
      if (failure && !output.signal.aborted) {
        if (!run.hasBegun) return { notice: NOTICES.find((notice) => notice === failure), sentText };
        output.emit({ type: 'error', code: failure, message: FALLBACK_TEXTS[failure][asked.ctx.language] });
      }
      // A user who stops an answer pays for what they were shown, and nobody pays for a failure.
      const isPaid = output.signal.aborted ? output.signal.reason === 'stopped' && run.hasBegun : !failure;
      const price = run.hasQueried ? PRICE_WITH_LIVE_QUERY : CHAT_PROMPT.credits;
      return {
        status: failure ? 'failed' : 'done',
        source: 'model',
        creditsUsed: isPaid ? await dialogue.settle(price) : 0,
        notice: run.isCut ? 'cut' : undefined,
        placeholders: dialogue.placeholders,
        sentText,
      };
    } finally {
      await dialogue.refund();
    }
  }

  private async begin(asked: SavedQuestion, signal: AbortSignal): Promise<Dialogue<ChatPromptInput>> {
    const { ctx, text, position, summary, openCitizenId, placeholders } = asked;
    const catalogue = await this.fields.catalogue(ctx);
    const earlier =
      position === 1 ? [] : newestWithin(await this.summaries.unsummarised(asked, catalogue), HISTORY_BUDGET);
    return this.gateway.dialogue(ctx, CHAT_PROMPT, {
      input: {
        today: today(),
        language: ctx.language,
        hasOpenRecord: openCitizenId !== undefined,
        summary: summaryOf(summary),
        earlierCalls: callsOf(earlier, ownFieldsOf(catalogue)),
        ownFields: describeRegisterFields(catalogue),
      },
      history: [...historyOf(earlier), { role: 'user', content: questionOf(text, earlier.at(-1)) }],
      tools: this.toolbox.namesFor(ctx),
      placeholders: placeholders ?? undefined,
      signal,
      beforeLaterTurn: (tx) => this.store.requireRunning(tx, asked.messageId),
    });
  }
}
