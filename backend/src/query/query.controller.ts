import { Body, Controller, Get, Post, Query } from '@nestjs/common';
import { ApiOperation } from '@nestjs/swagger';
import { Allow, Ctx } from '../platform/access/access.decorators.js';
import type { Context } from '../platform/access/context.js';
import { Reply } from '../platform/http/route.decorators.js';
import { FieldValuesDto, FieldValuesQueryDto } from './dto/field-values.dto.js';
import { QueryRequestDto } from './dto/query-request.dto.js';
import { QueryResultDto } from './dto/query-result.dto.js';
import { QueryService } from './query.service.js';

@Controller('query')
export class QueryController {
  constructor(private readonly queries: QueryService) {}

  @Post()
  @ApiOperation({ summary: 'List residents, or count, sum and cross them, by any field' })
  @Allow('citizens:read')
  @Reply(QueryResultDto)
  queryRegister(@Ctx() ctx: Context, @Body() query: QueryRequestDto): Promise<QueryResultDto> {
    return this.queries.run(ctx, query);
  }

  @Get('values')
  @ApiOperation({ summary: 'List a choice’s or a place’s values with their counts' })
  @Allow('citizens:read')
  @Reply(FieldValuesDto)
  listFieldValues(@Ctx() ctx: Context, @Query() query: FieldValuesQueryDto): Promise<FieldValuesDto> {
    return this.queries.valuesOf(ctx, query);
  }
}
