import { Body, Controller, Post } from '@nestjs/common';
import { ApiOperation } from '@nestjs/swagger';
import { Allow, Ctx } from '../../platform/access/access.decorators.js';
import type { Context } from '../../platform/access/context.js';
import { Reply } from '../../platform/http/route.decorators.js';
import { PrintoutDto, PrintoutRequestDto } from './dto/printout.dto.js';
import { PrintoutsService } from './printouts.service.js';

@Controller('printouts')
export class PrintoutsController {
  constructor(private readonly printouts: PrintoutsService) {}

  @Post()
  @ApiOperation({ summary: 'Read every row for a printout, address labels or a list of phone numbers' })
  @Allow('citizens:export')
  @Reply(PrintoutDto)
  makePrintout(@Ctx() ctx: Context, @Body() request: PrintoutRequestDto): Promise<PrintoutDto> {
    return this.printouts.make(ctx, request);
  }
}
