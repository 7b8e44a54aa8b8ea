import { Body, Controller, Post, Query } from '@nestjs/common';
import { CitizenSearchService } from '../citizens/index.js';
import { Allow, Ctx } from '../platform/access/access.decorators.js';
import type { Context } from '../platform/access/context.js';
import { type PageQuery, pageQuerySchema } from '../platform/http/paging.js';
import { Reply } from '../platform/http/route.decorators.js';
import { QuestionReaderService } from './question-reader.service.js';
import {
  type Answer,
  answerSchema,
  type Asked,
  askedSchema,
  type Interpretation,
  interpretationSchema,
  type Search,
  searchSchema,
} from './question.schemas.js';

@Controller()
export class QuestionsController {
  constructor(
    private readonly citizens: CitizenSearchService,
    private readonly reader: QuestionReaderService,
  ) {}

  @Post('search')
  @Allow('citizens:read')
  @Reply(answerSchema)
  async searchInWords(
    @Ctx() ctx: Context,
    @Body({ schema: searchSchema }) { text, limit, cursor }: Search,
    @Query({ schema: pageQuerySchema }) page: PageQuery,
  ): Promise<Answer> {
    const interpretation = await this.reader.read(ctx, text);
    const { items, total, nextCursor } = await this.citizens.search(ctx, {
      filter: interpretation.filter,
      limit: limit ?? page.limit,
      cursor: cursor ?? page.cursor,
    });
    return { items, total, nextCursor, ...interpretation };
  }

  @Post('search/interpret')
  @Allow('citizens:read')
  @Reply(interpretationSchema)
  interpretQuestion(
    @Ctx() ctx: Context,
    @Body({ schema: askedSchema }) { text }: Asked,
  ): Promise<Interpretation> {
    return this.reader.read(ctx, text);
  }
}
