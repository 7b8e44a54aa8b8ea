import { applyDecorators, createParamDecorator, type ExecutionContext, SetMetadata } from '@nestjs/common';
import { ApiBearerAuth, ApiExtension } from '@nestjs/swagger';
import type { Response } from 'express';
import { contextOf } from '../http/request-context.js';
import type { Permission } from './permissions.js';

export const ACCESS = Symbol('access');

export type Access = Permission | 'public' | 'signed-in';

function declare(access: Access): MethodDecorator {
  const documented = access === 'public' ? [] : [ApiBearerAuth()];
  return applyDecorators(SetMetadata(ACCESS, access), ApiExtension('x-access', access), ...documented);
}

/** Opens a route to those who hold the permission. A route that declares no access is refused. */
export const Allow = (permission: Permission): MethodDecorator => declare(permission);

/** Opens a route about a person's own account to every signed-in person, and to no API key. */
export const SignedIn = (): MethodDecorator => declare('signed-in');

export const Public = (): MethodDecorator => declare('public');

/** The request's `Context`. */
export const Ctx = createParamDecorator((_: unknown, execution: ExecutionContext) =>
  contextOf(execution.switchToHttp().getResponse<Response>()),
);
