import {
  type CallHandler,
  type ExecutionContext,
  Injectable,
  mixin,
  type NestInterceptor,
  UseInterceptors,
} from '@nestjs/common';
import type { Response } from 'express';
import { concatMap, type Observable } from 'rxjs';
import type { Page } from '../platform/http/paging.js';
import { contextOf } from '../platform/http/request-context.js';
import { isId } from '../platform/ids.js';
import { AuditService } from './audit.service.js';
import type { EventType } from './event-type.js';

/**
 * Records an event when a route returns stored text that may hold residents' values, such as a conversation.
 * It is for reads whose service is also called internally, where nobody sees the result.
 * With `holdsValues`, only the replies that pass it are recorded.
 */
export function AuditedRead<Reply>(
  event: EventType,
  holdsValues: (reply: Reply) => boolean = () => true,
): MethodDecorator {
  @Injectable()
  class AuditedReadInterceptor implements NestInterceptor<Reply, Reply> {
    constructor(private readonly audit: AuditService) {}

    intercept(execution: ExecutionContext, handler: CallHandler<Reply>): Observable<Reply> {
      const response = execution.switchToHttp().getResponse<Response>();
      const { id } = response.req.params;
      const content = { facts: isId(id) ? { id } : undefined };
      return handler.handle().pipe(
        concatMap(async (reply) => {
          if (holdsValues(reply)) await this.audit.record(contextOf(response), event, content);
          return reply;
        }),
      );
    }
  }
  return UseInterceptors(mixin(AuditedReadInterceptor));
}

export const hasItems = ({ items }: Page<unknown>): boolean => items.length > 0;
