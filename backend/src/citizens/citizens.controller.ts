import { Body, Controller, Delete, Get, Patch, Post, Query } from '@nestjs/common';
import { ApiOperation } from '@nestjs/swagger';
import { Allow, Ctx } from '../platform/access/access.decorators.js';
import type { Context } from '../platform/access/context.js';
import { PageQueryDto } from '../platform/http/page.dto.js';
import { PurposeDto } from '../platform/http/purpose.dto.js';
import { Id, Reply } from '../platform/http/route.decorators.js';
import { CitizenHistoryService } from './history/citizen-history.service.js';
import { HistoryPageDto } from './history/dto/history.dto.js';
import { CitizensService } from './record/citizens.service.js';
import { CitizenEditDto, CitizenFieldsDto } from './record/dto/citizen-fields.dto.js';
import { CitizenDto, CitizenPageDto, RevealedNationalIdDto } from './record/dto/citizen.dto.js';
import { BinService } from './search/bin.service.js';
import { CitizenSearchService } from './search/citizen-search.service.js';
import { CitizenQueryDto, CitizenSearchResultDto } from './search/dto/search.dto.js';

@Controller('citizens')
export class CitizensController {
  constructor(
    private readonly bin: BinService,
    private readonly citizens: CitizensService,
    private readonly history: CitizenHistoryService,
    private readonly search: CitizenSearchService,
  ) {}

  @Get()
  @ApiOperation({ summary: 'List, search and filter residents' })
  @Allow('citizens:read')
  @Reply(CitizenSearchResultDto)
  listCitizens(@Ctx() ctx: Context, @Query() query: CitizenQueryDto): Promise<CitizenSearchResultDto> {
    return this.search.search(ctx, query);
  }

  @Post()
  @ApiOperation({ summary: 'Add a resident' })
  @Allow('citizens:write')
  @Reply(CitizenDto, 201)
  createCitizen(@Ctx() ctx: Context, @Body() fields: CitizenFieldsDto): Promise<CitizenDto> {
    return this.citizens.create(ctx, fields);
  }

  @Get('bin')
  @ApiOperation({ summary: 'List the deleted records, the most recently deleted first' })
  @Allow('citizens:write')
  @Reply(CitizenPageDto)
  listBin(@Ctx() ctx: Context, @Query() query: PageQueryDto): Promise<CitizenPageDto> {
    return this.bin.list(ctx, query);
  }

  @Get(':id')
  @ApiOperation({ summary: 'Read a resident’s record' })
  @Allow('citizens:read')
  @Reply(CitizenDto)
  getCitizen(@Ctx() ctx: Context, @Id() id: string): Promise<CitizenDto> {
    return this.citizens.view(ctx, id);
  }

  @Patch(':id')
  @ApiOperation({ summary: 'Change a resident’s record' })
  @Allow('citizens:write')
  @Reply(CitizenDto)
  updateCitizen(@Ctx() ctx: Context, @Id() id: string, @Body() edit: CitizenEditDto): Promise<CitizenDto> {
    return this.citizens.update(ctx, id, edit.version, edit);
  }

  @Delete(':id')
  @ApiOperation({ summary: 'Move a record to the bin' })
  @Allow('citizens:write')
  @Reply(CitizenDto)
  deleteCitizen(@Ctx() ctx: Context, @Id() id: string): Promise<CitizenDto> {
    return this.citizens.moveToBin(ctx, id);
  }

  @Post(':id/restore')
  @ApiOperation({ summary: 'Restore a record from the bin' })
  @Allow('citizens:write')
  @Reply(CitizenDto)
  restoreCitizen(@Ctx() ctx: Context, @Id() id: string): Promise<CitizenDto> {
    return this.citizens.restore(ctx, id);
  }

  @Post(':id/reveal')
  @ApiOperation({ summary: 'Show a resident’s full identity number, for a stated purpose' })
  @Allow('citizens:reveal')
  @Reply(RevealedNationalIdDto)
  revealNationalId(
    @Ctx() ctx: Context,
    @Id() id: string,
    @Body() { purpose }: PurposeDto,
  ): Promise<RevealedNationalIdDto> {
    return this.citizens.reveal(ctx, id, purpose);
  }

  @Get(':id/history')
  @ApiOperation({ summary: 'List the changes to a record, newest first' })
  @Allow('citizens:read')
  @Reply(HistoryPageDto)
  listCitizenHistory(
    @Ctx() ctx: Context,
    @Id() id: string,
    @Query() query: PageQueryDto,
  ): Promise<HistoryPageDto> {
    return this.history.list(ctx, id, query);
  }
}
