import { Injectable } from '@nestjs/common';
import { CitizenSearchService } from '../citizens/index.js';
import type { Context } from '../platform/access/context.js';
import type { PageQuery } from '../platform/http/paging.js';
import type { SearchAnswerDto, SearchRequestDto } from './dto/question.dto.js';
import { QuestionReaderService } from './question-reader.service.js';

@Injectable()
export class QuestionSearchService {
  constructor(
    private readonly citizens: CitizenSearchService,
    private readonly reader: QuestionReaderService,
  ) {}

  /** A page of the residents that a sentence describes, with how the sentence was read. */
  async search(
    ctx: Context,
    { text, limit, cursor }: SearchRequestDto,
    page: PageQuery,
  ): Promise<SearchAnswerDto> {
    const interpretation = await this.reader.read(ctx, text);
    const { items, total, nextCursor } = await this.citizens.search(ctx, {
      filter: interpretation.filter,
      limit: limit ?? page.limit,
      cursor: cursor ?? page.cursor,
    });
    return { items, total, nextCursor, ...interpretation };
  }
}
