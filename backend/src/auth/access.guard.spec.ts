import 'reflect-metadata';
import { Reflector } from '@nestjs/core';
import { AccessGuard } from './access.guard.js';

it('refuses a route that declares no access', async () => {
  const unused = undefined as never;
  const guard = new AccessGuard(unused, unused, unused, new Reflector(), unused, unused, unused);
  const execution = { getHandler: () => function undeclared() {} };
  await expect(guard.canActivate(execution as never)).rejects.toMatchObject({ status: 403 });
});
