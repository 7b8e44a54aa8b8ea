import { Body, Controller, Delete, Get, Patch, Post, Query } from '@nestjs/common';
import { z } from 'zod';
import { Allow, Ctx } from '../platform/access/access.decorators.js';
import type { Context } from '../platform/access/context.js';
import { type Page, type PageQuery, pageQuerySchema, pageSchema } from '../platform/http/paging.js';
import { Id, Reply } from '../platform/http/route.decorators.js';
import {
  CitizenHistoryService,
  type HistoryEntry,
  historyEntrySchema,
} from './history/citizen-history.service.js';
import { CitizenDto, CitizenPageDto } from './record/dto/citizen.dto.js';
import { CitizenEditDto, CitizenFieldsDto } from './record/dto/citizen-fields.dto.js';
import { CitizensService } from './record/citizens.service.js';
import { BinService } from './search/bin.service.js';
import { CitizenSearchService } from './search/citizen-search.service.js';
import { CitizenQueryDto, CitizenSearchResultDto } from './search/dto/search.dto.js';
import { PurposeDto } from '../platform/http/purpose.dto.js';

@Controller('citizens')
export class CitizensController {
  constructor(
    private readonly bin: BinService,
    private readonly citizens: CitizensService,
    private readonly history: CitizenHistoryService,
    private readonly search: CitizenSearchService,
  ) {}

  @Get()
  @Allow('citizens:read')
  @Reply(CitizenSearchResultDto)
  listCitizens(@Ctx() ctx: Context, @Query() query: CitizenQueryDto): Promise<CitizenSearchResultDto> {
    return this.search.search(ctx, query);
  }

  @Post()
  @Allow('citizens:write')
  @Reply(CitizenDto, 201)
  createCitizen(@Ctx() ctx: Context, @Body() fields: CitizenFieldsDto): Promise<CitizenDto> {
    return this.citizens.create(ctx, fields);
  }

  @Get('bin')
  @Allow('citizens:write')
  @Reply(CitizenPageDto)
  listBin(
    @Ctx() ctx: Context,
    @Query({ schema: pageQuerySchema }) query: PageQuery,
  ): Promise<Page<CitizenDto>> {
    return this.bin.list(ctx, query);
  }

  @Get(':id')
  @Allow('citizens:read')
  @Reply(CitizenDto)
  getCitizen(@Ctx() ctx: Context, @Id() id: string): Promise<CitizenDto> {
    return this.citizens.view(ctx, id);
  }

  @Patch(':id')
  @Allow('citizens:write')
  @Reply(CitizenDto)
  updateCitizen(@Ctx() ctx: Context, @Id() id: string, @Body() edit: CitizenEditDto): Promise<CitizenDto> {
    return this.citizens.update(ctx, id, edit.version, edit);
  }

  @Delete(':id')
  @Allow('citizens:write')
  @Reply(CitizenDto)
  deleteCitizen(@Ctx() ctx: Context, @Id() id: string): Promise<CitizenDto> {
    return this.citizens.moveToBin(ctx, id);
  }

  @Post(':id/restore')
  @Allow('citizens:write')
  @Reply(CitizenDto)
  restoreCitizen(@Ctx() ctx: Context, @Id() id: string): Promise<CitizenDto> {
    return this.citizens.restore(ctx, id);
  }

  @Post(':id/reveal')
  @Allow('citizens:reveal')
  @Reply(z.object({ nationalId: z.string().nullable() }))
  revealNationalId(
    @Ctx() ctx: Context,
    @Id() id: string,
    @Body() { purpose }: PurposeDto,
  ): Promise<{ nationalId: string | null }> {
    return this.citizens.reveal(ctx, id, purpose);
  }

  @Get(':id/history')
  @Allow('citizens:read')
  @Reply(pageSchema(historyEntrySchema).meta({ id: 'HistoryPage' }))
  listCitizenHistory(
    @Ctx() ctx: Context,
    @Id() id: string,
    @Query({ schema: pageQuerySchema }) query: PageQuery,
  ): Promise<Page<HistoryEntry>> {
    return this.history.list(ctx, id, query);
  }
}
