import { Body, Controller, Get, Post, Query, Res } from '@nestjs/common';
import { ApiOperation } from '@nestjs/swagger';
import type { Response } from 'express';
import { ImportRefDto } from '../../import/index.js';
import { Allow, Ctx } from '../../platform/access/access.decorators.js';
import type { Context } from '../../platform/access/context.js';
import { FileReply, Id, NoReply, Reply } from '../../platform/http/route.decorators.js';
import { sendTable } from '../../platform/tables/send-table.js';
import { CheckDecisionDto, CheckRowQueryDto, ExportCheckDto } from '../dto/check-request.dto.js';
import { CheckRowPageDto } from '../dto/check-row.dto.js';
import { CheckRowsService } from '../rows/check-rows.service.js';
import { CheckResultsService } from './check-results.service.js';

@Controller('checks/:id')
export class CheckResultsController {
  constructor(
    private readonly results: CheckResultsService,
    private readonly rows: CheckRowsService,
  ) {}

  @Get('rows')
  @ApiOperation({ summary: 'List a check’s rows with their verdicts and evidence, in the order of the file' })
  @Allow('citizens:export')
  @Reply(CheckRowPageDto)
  listCheckRows(
    @Ctx() ctx: Context,
    @Id() id: string,
    @Query() query: CheckRowQueryDto,
  ): Promise<CheckRowPageDto> {
    return this.rows.list(ctx, id, query);
  }

  @Post('decisions')
  @ApiOperation({ summary: 'Decide on a possible row, or take the decision back' })
  @Allow('citizens:export')
  @NoReply()
  settleCheckRow(@Ctx() ctx: Context, @Id() id: string, @Body() decision: CheckDecisionDto): Promise<void> {
    return this.rows.settle(ctx, id, decision);
  }

  @Post('export')
  @ApiOperation({ summary: 'Download the file’s rows with their verdicts and chosen fields of the register' })
  @Allow('citizens:export')
  @FileReply()
  async exportCheck(
    @Ctx() ctx: Context,
    @Id() id: string,
    @Body() request: ExportCheckDto,
    @Res() response: Response,
  ): Promise<void> {
    await sendTable(response, await this.results.export(ctx, id, request), request.format);
  }

  @Post('import')
  @ApiOperation({ summary: 'Prepare an import of the rows that were not found' })
  @Allow('imports:write')
  @Reply(ImportRefDto, 202)
  async importCheckRest(@Ctx() ctx: Context, @Id() id: string): Promise<ImportRefDto> {
    return { id: await this.results.importRest(ctx, id) };
  }
}
