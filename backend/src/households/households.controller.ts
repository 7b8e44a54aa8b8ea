import { Body, Controller, Get, Patch, Post, Query } from '@nestjs/common';
import { ApiOperation } from '@nestjs/swagger';
import { BulkEditDto } from '../bulk-edits/index.js';
import { CitizenDto, CitizenEditDto, CitizenPageDto } from '../citizens/index.js';
import { Allow, Ctx } from '../platform/access/access.decorators.js';
import type { Context } from '../platform/access/context.js';
import { PageQueryDto } from '../platform/http/page.dto.js';
import { Id, Reply } from '../platform/http/route.decorators.js';
import { FromAddressesPreviewDto } from './dto/from-addresses-preview.dto.js';
import { FromAddressesRequestDto, JoinHouseholdDto } from './dto/household-request.dto.js';
import { FromAddressesService } from './from-addresses/from-addresses.service.js';
import { HouseholdsService } from './households.service.js';

@Controller()
export class HouseholdsController {
  constructor(
    private readonly fromAddresses: FromAddressesService,
    private readonly households: HouseholdsService,
  ) {}

  @Get('citizens/:id/household')
  @ApiOperation({ summary: 'List a resident and those who live with them' })
  @Allow('citizens:read')
  @Reply(CitizenPageDto)
  listHousehold(
    @Ctx() ctx: Context,
    @Id() id: string,
    @Query() query: PageQueryDto,
  ): Promise<CitizenPageDto> {
    return this.households.members(ctx, id, query);
  }

  @Post('citizens/:id/household')
  @ApiOperation({ summary: 'Give a resident a household if they have none, and add a member to it' })
  @Allow('citizens:write')
  @Reply(CitizenDto)
  joinHousehold(
    @Ctx() ctx: Context,
    @Id() id: string,
    @Body() request: JoinHouseholdDto,
  ): Promise<CitizenDto> {
    return this.households.join(ctx, id, request.memberId);
  }

  @Patch('citizens/:id/household')
  @ApiOperation({ summary: 'Edit a record, and apply its new address or its move to the whole household' })
  @Allow('citizens:write')
  @Reply(CitizenDto)
  updateWithHousehold(
    @Ctx() ctx: Context,
    @Id() id: string,
    @Body() edit: CitizenEditDto,
  ): Promise<CitizenDto> {
    return this.households.updateTogether(ctx, id, edit.version, edit);
  }

  @Get('households/from-addresses')
  @ApiOperation({ summary: 'Count who would get a household from their address, and who would not' })
  @Allow('citizens:write')
  @Reply(FromAddressesPreviewDto)
  previewHouseholdsFromAddresses(@Ctx() ctx: Context): Promise<FromAddressesPreviewDto> {
    return this.fromAddresses.preview(ctx);
  }

  @Post('households/from-addresses')
  @ApiOperation({ summary: 'Give the same household to the people at one address' })
  @Allow('citizens:write')
  @Reply(BulkEditDto, 202)
  startHouseholdsFromAddresses(
    @Ctx() ctx: Context,
    @Body() _: FromAddressesRequestDto,
  ): Promise<BulkEditDto> {
    return this.fromAddresses.start(ctx);
  }
}
