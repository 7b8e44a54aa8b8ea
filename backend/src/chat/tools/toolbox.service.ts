import { Injectable } from '@nestjs/common';
import { can, type Context, requirePermission } from '../../platform/access/context.js';
import { DatabaseService } from '../../platform/database/database.service.js';
import { toProblem } from '../../platform/http/problem.filter.js';
import { Problem } from '../../platform/http/problem.js';
import { idSchema } from '../../platform/http/route.decorators.js';
import { parseOrRefuse } from '../../platform/validation/zod-schema.js';
import type { Part } from '../answers/answer.schemas.js';
import type { Asked } from '../answers/asked.js';
import { maskNumbers } from '@kutuk/locale/mask-numbers';
import { citizenIdAt, formatRef, OPEN_RECORD_REF, parseRef } from './refs.js';
import type { Tool, ToolCall, ToolHandler, ToolOutcome } from './tool.js';

/** The answer in which a tool is called. */
export interface AnswerSoFar {
  readonly asked: Asked;
  readonly results: readonly Part[];
  readonly hiddenValues: readonly string[];
}

/** Runs a model's calls, each with the asking user's own permissions. Handlers register in their constructors. */
@Injectable()
export class ToolboxService {
  private readonly handlers = new Map<string, { tool: Tool; run: ToolHandler<unknown> }>();

  constructor(private readonly database: DatabaseService) {}

  handle<Input>(tool: Tool<Input>, run: ToolHandler<Input>): void {
    this.handlers.set(tool.name, { tool, run: run as ToolHandler<unknown> });
  }

  namesFor(ctx: Context): string[] {
    return [...this.handlers.values()]
      .filter(({ tool }) => can(ctx, tool.permission))
      .map(({ tool }) => tool.name);
  }

  /** A call that is at fault gets an error that the model can act on. Only a fault of ours is thrown. */
  async run(name: string, input: unknown, answer: AnswerSoFar): Promise<ToolOutcome> {
    const { asked, results, hiddenValues } = answer;
    const call: ToolCall = {
      ...asked,
      hiddenValues,
      resolve: (ctx, ref) => this.resolve(ref, { ...answer, asked: { ...asked, ctx } }),
      refOf: (row) => formatRef({ position: asked.position, call: results.length, row }),
    };
    try {
      const handler = this.handlers.get(name);
      if (!handler)
        throw new Problem(404, 'unknown_tool', { tr: 'Böyle bir araç yok.', en: 'There is no such tool.' });
      requirePermission(asked.ctx, handler.tool.permission);
      return await handler.run(parseOrRefuse(handler.tool.input, input), call);
    } catch (error) {
      const { status, code, text } = toProblem(error);
      if (status >= 500) throw error;
      return {
        shown: { error: maskNumbers(text[asked.ctx.language]) },
        forModel: { error: code, detail: text.en },
      };
    }
  }

  private async resolve(ref: string, { asked, results }: AnswerSoFar): Promise<string> {
    // The user may have typed an id. Like any other, it is then looked up within their tenant.
    if (idSchema.safeParse(ref).success) return ref.toLowerCase();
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
    throw new Problem(404, 'unknown_ref', {
      tr: 'Hangi kaydın kastedildiği anlaşılamadı.',
      en: 'No record has this ref. Find the resident first.',
    });
  }

  private async partsAt({ ctx, chatId }: Asked, position: number): Promise<Part[]> {
    const sql = 'SELECT parts FROM chat_messages WHERE chat_id = $1 AND position = $2';
    return (await this.database.query<{ parts: Part[] }>(ctx, sql, [chatId, position]))[0]?.parts ?? [];
  }
}
