import { Body, Controller, Post, Query } from '@nestjs/common';
import { ApiOperation } from '@nestjs/swagger';
import { Allow, Ctx } from '../platform/access/access.decorators.js';
import type { Context } from '../platform/access/context.js';
import { PageQueryDto } from '../platform/http/page.dto.js';
import { Reply } from '../platform/http/route.decorators.js';
import { InterpretationDto, QuestionDto, SearchAnswerDto, SearchRequestDto } from './dto/question.dto.js';
import { QuestionReaderService } from './question-reader.service.js';
import { QuestionSearchService } from './question-search.service.js';

@Controller()
export class QuestionsController {
  constructor(
    private readonly reader: QuestionReaderService,
    private readonly search: QuestionSearchService,
  ) {}

  @Post('search')
  @ApiOperation({ summary: 'Find the residents that a Turkish or English sentence describes' })
  @Allow('citizens:read')
  @Reply(SearchAnswerDto)
  searchInWords(
    @Ctx() ctx: Context,
    @Body() request: SearchRequestDto,
    @Query() page: PageQueryDto,
  ): Promise<SearchAnswerDto> {
    return this.search.search(ctx, request, page);
  }

  @Post('search/interpret')
  @ApiOperation({ summary: 'Turn a sentence into a filter, without running it' })
  @Allow('citizens:read')
  @Reply(InterpretationDto)
  interpretQuestion(@Ctx() ctx: Context, @Body() { text }: QuestionDto): Promise<InterpretationDto> {
    return this.reader.read(ctx, text);
  }
}
