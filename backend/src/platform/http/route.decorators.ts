import { applyDecorators, HttpCode, Param, type Type } from '@nestjs/common';
import { ApiResponse } from '@nestjs/swagger';
import { isId } from '../ids.js';
import { notFound } from './problem.js';

/** Sets a route's status, and documents its reply for OpenAPI and the generated client. */
export function Reply(type: Type, status = 200): MethodDecorator {
  return applyDecorators(HttpCode(status), ApiResponse({ status, type }));
}

export function NoReply(status = 204): MethodDecorator {
  return applyDecorators(HttpCode(status), ApiResponse({ status }));
}

export function FileReply(): MethodDecorator {
  const content = { 'application/octet-stream': { schema: { type: 'string', format: 'binary' } } };
  return applyDecorators(HttpCode(200), ApiResponse({ status: 200, content }));
}

/** A path parameter that holds an id. A malformed id gives a 404, like an unknown one. */
export function Id(name = 'id'): ParameterDecorator {
  return Param(name, {
    transform: (value: string) => {
      if (!isId(value)) throw notFound();
      return value.toLowerCase();
    },
  });
}
