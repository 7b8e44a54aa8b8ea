import { Body, Controller, Delete, Get, Post, Put, Query, Res } from '@nestjs/common';
import type { Response } from 'express';
import { z } from 'zod';
import { purposeSchema } from '../citizens/index.js';
import { Allow, Ctx } from '../platform/access/access.decorators.js';
import type { Context } from '../platform/access/context.js';
import { FileReply, Id, Reply } from '../platform/http/route.decorators.js';
import { AccessFilesService } from './access/access-files.service.js';
import { accessPage } from './access/access-page.js';
import { ErasureService } from './erasure/erasure.service.js';
import { type LegalHold, LegalHoldsService, legalHoldSchema } from './erasure/legal-holds.service.js';
import { type Disposal, disposalSchema } from './retention/disposals.service.js';

const formatSchema = z.object({ format: z.enum(['html', 'json']).default('html') });
const confirmationSchema = z.object({ confirm: z.literal(true) });

/** One person's rights. */
@Controller('citizens/:id')
export class PersonController {
  constructor(
    private readonly accessFiles: AccessFilesService,
    private readonly erasure: ErasureService,
    private readonly holds: LegalHoldsService,
  ) {}

  @Get('access-file')
  @Allow('privacy:manage')
  @FileReply()
  async getAccessFile(
    @Ctx() ctx: Context,
    @Id() id: string,
    @Query({ schema: formatSchema }) { format }: z.output<typeof formatSchema>,
    @Res() response: Response,
  ): Promise<void> {
    const file = await this.accessFiles.make(ctx, id);
    response
      .attachment(`kutuk-${file.record.id}.${format}`)
      .send(format === 'html' ? accessPage(file, ctx.language) : JSON.stringify(file, null, 2));
  }

  @Get('legal-hold')
  @Allow('privacy:manage')
  @Reply(legalHoldSchema)
  getLegalHold(@Ctx() ctx: Context, @Id() id: string): Promise<LegalHold> {
    return this.holds.get(ctx, id);
  }

  @Put('legal-hold')
  @Allow('privacy:manage')
  @Reply(legalHoldSchema)
  placeLegalHold(
    @Ctx() ctx: Context,
    @Id() id: string,
    @Body({ schema: z.object({ reason: purposeSchema }) }) { reason }: { reason: string },
  ): Promise<LegalHold> {
    return this.holds.set(ctx, id, reason);
  }

  @Delete('legal-hold')
  @Allow('privacy:manage')
  @Reply(legalHoldSchema)
  liftLegalHold(@Ctx() ctx: Context, @Id() id: string): Promise<LegalHold> {
    return this.holds.set(ctx, id, null);
  }

  @Post('erase')
  @Allow('privacy:manage')
  @Reply(disposalSchema)
  eraseCitizen(
    @Ctx() ctx: Context,
    @Id() id: string,
    @Body({ schema: confirmationSchema }) _confirmation: z.output<typeof confirmationSchema>,
  ): Promise<Disposal> {
    return this.erasure.erase(ctx, id);
  }
}
