import { maskNumbers } from '@kutuk/locale/mask-numbers';
import { Injectable } from '@nestjs/common';
import { verbatim } from '../../ai/index.js';
import { can, type Context, requirePermission } from '../../platform/access/context.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import { Problem } from '../../platform/http/problem.js';
import { toProblem } from '../../platform/http/problem.filter.js';
import { isId } from '../../platform/ids.js';
import { parseOrRefuse } from '../../platform/validation/zod-schema.js';
import type { SavedQuestion } from '../answers/answer.js';
import type { AnswerPart } from '../answers/dto/chat-event.dto.js';
import { CHAT_ERRORS } from '../chat.messages.js';
import { MessagesRepository } from '../conversations/messages.repository.js';
import { AssistantFieldsService } from '../queries/assistant-fields.service.js';
import { citizenIdAt, formatRef, OPEN_RECORD_REF, parseRef } from './refs.js';
import type { Tool, ToolCall, ToolHandler, ToolOutcome } from './tool.js';

/** The answer in which a tool is called. */
export interface AnswerSoFar {
  readonly asked: SavedQuestion;
  readonly results: readonly AnswerPart[];
  readonly hiddenValues: readonly string[];
}

/** Runs a model's calls, each with the asking user's own permissions. Handlers register in their constructors. */
@Injectable()
export class ToolboxService {
  private readonly handlers = new Map<string, { tool: Tool; run: ToolHandler<unknown> }>();

  constructor(
    private readonly database: DatabaseService,
    private readonly fields: AssistantFieldsService,
    private readonly messages: MessagesRepository,
  ) {}

  handle<Input>(tool: Tool<Input>, run: ToolHandler<Input>): void {
    const guarded: ToolHandler<unknown> = async (input, call) => {
      await this.database.transaction(call.ctx, (tx) => tx.requireSameLimit());
      await this.fields.refuseSensitive(call.ctx, input);
      return run(input as Input, call);
    };
    this.handlers.set(tool.name, { tool, run: guarded });
  }

  namesFor(ctx: Context): string[] {
    return [...this.handlers.values()]
      .filter(({ tool }) => can(ctx, tool.permission))
      .map(({ tool }) => tool.name);
  }

  /** A bad call returns an error that the model can act on. Only a server error is thrown. */
  async run(name: string, input: unknown, answer: AnswerSoFar): Promise<ToolOutcome> {
    const { asked, results, hiddenValues } = answer;
    const call: ToolCall = {
      ...asked,
      hiddenValues,
      resolve: (ctx, ref) => this.resolve(ref, { ...answer, asked: { ...asked, ctx } }),
      refOf: (row) => formatRef({ position: asked.position, call: results.length, row }),
    };
    let isInputValid = false;
    try {
      const handler = this.handlers.get(name);
      if (!handler) throw new Problem(404, 'unknown_tool', CHAT_ERRORS.unknownTool);
      requirePermission(asked.ctx, handler.tool.permission);
      const parsed = parseOrRefuse(handler.tool.input, input);
      isInputValid = true;
      return await handler.run(parsed, call);
    } catch (error) {
      const { status, code, text } = toProblem(error);
      if (status >= 500) throw error;
      return {
        shown: { error: maskNumbers(text[asked.ctx.language]) },
        // The check of the input names only keys and types. A later error may quote a value, so it is redacted.
        forModel: { error: verbatim(code), detail: isInputValid ? text.en : verbatim(text.en) },
      };
    }
  }

  private async resolve(ref: string, { asked, results }: AnswerSoFar): Promise<string> {
    // The user may have typed an id. Like any other, it is then looked up within their tenant.
    if (isId(ref)) return ref.toLowerCase();
    const place = parseRef(ref);
    const id =
      ref === OPEN_RECORD_REF
        ? asked.openCitizenId
        : place &&
          citizenIdAt(
            place.position === asked.position ? results : await this.partsAt(asked, place.position),
            place,
          );
    if (id) return id;
    throw new Problem(404, 'unknown_ref', CHAT_ERRORS.unknownRef);
  }

  private partsAt({ ctx, chatId }: SavedQuestion, position: number): Promise<AnswerPart[]> {
    return this.database.transaction(ctx, (tx) => this.messages.partsAt(tx, chatId, position));
  }
}
