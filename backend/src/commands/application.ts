import { NestFactory } from '@nestjs/core';
import type { NestExpressApplication } from '@nestjs/platform-express';
import { AppModule } from '../app.module.js';
import type { Certificate } from '../platform/http/certificate.js';
import type { Installation } from '../platform/installation.js';

export function createApplication(
  installation: Installation,
  certificate?: Certificate,
): Promise<NestExpressApplication> {
  return NestFactory.create<NestExpressApplication>(
    AppModule.register(() => installation),
    {
      logger: false,
      bodyParser: false,
      abortOnError: false,
      forceCloseConnections: true,
      httpsOptions: certificate?.pem,
    },
  );
}
