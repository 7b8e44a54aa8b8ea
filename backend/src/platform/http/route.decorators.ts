import { applyDecorators, HttpCode, Param } from '@nestjs/common';
import { ApiResponse } from '@nestjs/swagger';
import { z } from 'zod';
import { notFound } from './problem.js';

/** Sets a route's status, and documents its reply for OpenAPI and the generated client. */
export function Reply(schema: z.ZodType, status = 200): MethodDecorator {
  return applyDecorators(HttpCode(status), ApiResponse({ status, standardSchema: schema }));
}

export function NoReply(status = 204): MethodDecorator {
  return applyDecorators(HttpCode(status), ApiResponse({ status }));
}

export function FileReply(): MethodDecorator {
  const content = { 'application/octet-stream': { schema: { type: 'string', format: 'binary' } } };
  return applyDecorators(HttpCode(200), ApiResponse({ status: 200, content }));
}

export const idSchema = z.guid();

/** A path parameter that holds an id. What is no id names nothing, so it is a 404. */
export function Id(name = 'id'): ParameterDecorator {
  return Param(name, {
    transform: (value: string) => {
      if (!idSchema.safeParse(value).success) throw notFound();
      return value.toLowerCase();
    },
  });
}
