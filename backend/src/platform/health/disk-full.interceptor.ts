import { type CallHandler, type ExecutionContext, Injectable, type NestInterceptor } from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import type { Request } from 'express';
import { type Observable, tap } from 'rxjs';
import { ACCESS, type Access } from '../access/access.decorators.js';
import { isDiskFull } from '../database/database-errors.js';
import { diskFull } from '../http/problem.js';
import { DiskSpaceService } from './disk-space.service.js';

/** Routes with this access only sign in or read, even where their method is POST. */
const READING: readonly Access[] = [
  'public',
  'signed-in',
  'citizens:read',
  'citizens:reveal',
  'citizens:export',
  'assistant:use',
  'audit:read',
];

/** Refuses writes while the disk is full, before an upload is read. */
@Injectable()
export class DiskFullInterceptor implements NestInterceptor {
  constructor(
    private readonly disk: DiskSpaceService,
    private readonly reflector: Reflector,
  ) {}

  async intercept(execution: ExecutionContext, next: CallHandler): Promise<Observable<unknown>> {
    const { method } = execution.switchToHttp().getRequest<Request>();
    const access = this.reflector.get<Access>(ACCESS, execution.getHandler());
    const isWrite = method !== 'GET' && method !== 'HEAD' && !READING.includes(access);
    if (isWrite && (await this.disk.level()) === 'full') throw diskFull();
    return next.handle().pipe(
      tap({
        error: (error) => {
          if (isDiskFull(error)) this.disk.noteRefusal();
        },
      }),
    );
  }
}
