import { Controller, Get, Req, Res } from '@nestjs/common';
import { ApiExcludeEndpoint, ApiOperation } from '@nestjs/swagger';
import type { Request, Response } from 'express';
import { Public } from '../access/access.decorators.js';
import { secretsMatch } from '../crypto/tokens.js';
import { Problem } from '../http/problem.js';
import { Installation } from '../installation.js';
import { METRICS_TOKEN_REQUIRED } from '../platform.messages.js';
import { InstallationMetricsService } from './installation-metrics.service.js';
import { registry } from './registry.js';

const LOOPBACK_ADDRESS = /^((::ffff:)?127\.[\d.]+|::1)$/;
const LOOPBACK_HOST = /^(localhost|127\.[\d.]+|\[::1\])(:\d+)?$/i;
const PROXY_HEADER = /^(forwarded|via|x-real-ip|x-forwarded-.*)$/;

/** By default nginx adds no proxy header, but it can be recognised because it uses HTTP/1.0. */
function isLocalAndDirect({ socket, headers, httpVersion }: Request): boolean {
  return (
    LOOPBACK_ADDRESS.test(socket.remoteAddress ?? '') &&
    LOOPBACK_HOST.test(headers.host ?? '') &&
    httpVersion !== '1.0' &&
    !Object.keys(headers).some((name) => PROXY_HEADER.test(name))
  );
}

@Controller('metrics')
export class MetricsController {
  constructor(
    private readonly installation: Installation,
    private readonly metrics: InstallationMetricsService,
  ) {}

  @Get()
  @ApiOperation({ summary: 'Get the metrics in the Prometheus text format' })
  @Public()
  @ApiExcludeEndpoint()
  async getMetrics(@Req() request: Request, @Res() response: Response): Promise<void> {
    const token = this.installation.settings.METRICS_TOKEN;
    const bearer = /^Bearer (.+)$/i.exec(request.get('authorization') ?? '')?.[1] ?? '';
    if (!(token ? secretsMatch(bearer, token) : isLocalAndDirect(request))) {
      throw new Problem(token ? 401 : 403, 'metrics_token_required', METRICS_TOKEN_REQUIRED);
    }
    const text = await this.metrics.render();
    response.set({ 'Content-Type': registry.contentType, 'Cache-Control': 'no-store' }).end(text);
  }
}
