import { Body, Controller, Delete, Get, Post, Put, Query, Res } from '@nestjs/common';
import { ApiOperation } from '@nestjs/swagger';
import type { Response } from 'express';
import { Allow, Ctx } from '../platform/access/access.decorators.js';
import type { Context } from '../platform/access/context.js';
import { FileReply, Id, Reply } from '../platform/http/route.decorators.js';
import { AccessFilesService } from './access/access-files.service.js';
import { accessPage } from './access/access-page.js';
import { AccessFileQueryDto } from './access/dto/access-file-query.dto.js';
import { EraseDto } from './erasure/dto/erase.dto.js';
import { ErasurePreviewDto, ErasurePreviewQueryDto } from './erasure/dto/erasure-preview.dto.js';
import { ErasureResultDto } from './erasure/dto/erasure-result.dto.js';
import { LegalHoldDto, PlaceLegalHoldDto } from './erasure/dto/legal-hold.dto.js';
import { ErasurePreviewService } from './erasure/erasure-preview.service.js';
import { ErasureService } from './erasure/erasure.service.js';
import { LegalHoldsService } from './erasure/legal-holds.service.js';

/** Access, legal hold and erasure for one resident. */
@Controller('citizens/:id')
export class PersonController {
  constructor(
    private readonly accessFiles: AccessFilesService,
    private readonly erasure: ErasureService,
    private readonly holds: LegalHoldsService,
    private readonly previews: ErasurePreviewService,
  ) {}

  @Get('access-file')
  @ApiOperation({ summary: 'Download all that is held on a resident' })
  @Allow('privacy:manage')
  @FileReply()
  async getAccessFile(
    @Ctx() ctx: Context,
    @Id() id: string,
    @Query() { format }: AccessFileQueryDto,
    @Res() response: Response,
  ): Promise<void> {
    const file = await this.accessFiles.make(ctx, id);
    response
      .attachment(`kutuk-${file.record.id}.${format}`)
      .send(format === 'html' ? accessPage(file, ctx.language) : JSON.stringify(file, null, 2));
  }

  @Get('legal-hold')
  @ApiOperation({ summary: 'Read the reason of a resident’s legal hold' })
  @Allow('privacy:manage')
  @Reply(LegalHoldDto)
  getLegalHold(@Ctx() ctx: Context, @Id() id: string): Promise<LegalHoldDto> {
    return this.holds.get(ctx, id);
  }

  @Put('legal-hold')
  @ApiOperation({ summary: 'Put a resident under legal hold' })
  @Allow('privacy:manage')
  @Reply(LegalHoldDto)
  placeLegalHold(
    @Ctx() ctx: Context,
    @Id() id: string,
    @Body() { reason }: PlaceLegalHoldDto,
  ): Promise<LegalHoldDto> {
    return this.holds.set(ctx, id, reason);
  }

  @Delete('legal-hold')
  @ApiOperation({ summary: 'Lift a legal hold' })
  @Allow('privacy:manage')
  @Reply(LegalHoldDto)
  liftLegalHold(@Ctx() ctx: Context, @Id() id: string): Promise<LegalHoldDto> {
    return this.holds.set(ctx, id, null);
  }

  @Get('erasure')
  @ApiOperation({ summary: 'Preview the other records and the mentions that an erasure can remove' })
  @Allow('privacy:manage')
  @Reply(ErasurePreviewDto)
  previewErasure(
    @Ctx() ctx: Context,
    @Id() id: string,
    @Query() { alsoIds }: ErasurePreviewQueryDto,
  ): Promise<ErasurePreviewDto> {
    return this.previews.preview(ctx, id, alsoIds?.split(','));
  }

  @Post('erase')
  @ApiOperation({ summary: 'Erase a resident for good' })
  @Allow('privacy:manage')
  @Reply(ErasureResultDto)
  eraseCitizen(@Ctx() ctx: Context, @Id() id: string, @Body() request: EraseDto): Promise<ErasureResultDto> {
    return this.erasure.erase(ctx, id, request);
  }
}
