import { Controller, Get, Post, Query } from '@nestjs/common';
import { ApiOperation } from '@nestjs/swagger';
import { Allow, Ctx } from '../platform/access/access.decorators.js';
import type { Context } from '../platform/access/context.js';
import { Id, Reply } from '../platform/http/route.decorators.js';
import { ModelCallQueryDto } from './calls/dto/model-call-query.dto.js';
import { ModelCallDetailDto, ModelCallPageDto } from './calls/dto/model-call.dto.js';
import { ModelCallsService } from './calls/model-calls.service.js';
import { ConnectionService } from './connection/connection.service.js';
import { ConnectionTestDto, ModelConnectionDto } from './connection/dto/connection.dto.js';
import { ModelStatusDto } from './status/dto/model-status.dto.js';
import { ModelStatusService } from './status/model-status.service.js';

@Controller('model')
export class ModelController {
  constructor(
    private readonly calls: ModelCallsService,
    private readonly connection: ConnectionService,
    private readonly status: ModelStatusService,
  ) {}

  @Get()
  @ApiOperation({ summary: 'Show whether the model can be used, and each prompt’s model and price' })
  @Allow('credits:read')
  @Reply(ModelStatusDto)
  getModelStatus(@Ctx() ctx: Context): Promise<ModelStatusDto> {
    return this.status.get(ctx);
  }

  @Get('connection')
  @ApiOperation({ summary: 'Show the provider, its models and the cause of its latest failure' })
  @Allow('installation:manage')
  @Reply(ModelConnectionDto)
  getModelConnection(): Promise<ModelConnectionDto> {
    return this.connection.describe();
  }

  @Post('connection/test')
  @ApiOperation({ summary: 'Send a fixed text to each model, and report how it went' })
  @Allow('installation:manage')
  @Reply(ConnectionTestDto)
  testModelConnection(@Ctx() ctx: Context): Promise<ConnectionTestDto> {
    return this.connection.test(ctx);
  }

  @Get('calls')
  @ApiOperation({ summary: 'List the calls to the model, newest first' })
  @Allow('audit:read')
  @Reply(ModelCallPageDto)
  listModelCalls(@Ctx() ctx: Context, @Query() query: ModelCallQueryDto): Promise<ModelCallPageDto> {
    return this.calls.list(ctx, query);
  }

  @Get('calls/:id')
  @ApiOperation({ summary: 'Read what one call sent to the model, and the reply' })
  @Allow('audit:read')
  @Reply(ModelCallDetailDto)
  getModelCall(@Ctx() ctx: Context, @Id() id: string): Promise<ModelCallDetailDto> {
    return this.calls.get(ctx, id);
  }
}
