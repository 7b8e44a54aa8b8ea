import { NestFactory } from '@nestjs/core';
import { AuthModule, LINK_HOURS, normaliseEmail, StaffService, UsersService } from '../auth/index.js';
import { systemContext } from '../platform/access/context.js';
import type { Settings } from '../platform/config/settings.js';
import { openInstallation } from '../platform/open-installation.js';
import { PlatformModule } from '../platform/platform.module.js';
import { Refusal } from '../platform/refusal.js';
import { say } from './maintenance.js';

type RecoverableRole = 'operator' | 'admin';

/** Lets an operator, or a municipality's only admin, back in. Nobody in the console can do that for them. */
export async function recoverAccount(
  settings: Settings,
  role: RecoverableRole,
  email: string,
): Promise<void> {
  const idle = { api: false, worker: false };
  const { installation, close } = await openInstallation(
    { ...settings, REDIS_URL: undefined },
    idle,
    'visit',
  );
  try {
    const imports = [PlatformModule.register(() => installation), AuthModule];
    const options = { logger: false, abortOnError: false } as const;
    const app = await NestFactory.createApplicationContext({ module: class Recovery {}, imports }, options);
    try {
      const user = await app.get(UsersService).findByEmail(systemContext(), normaliseEmail(email));
      if (user?.role !== role) throw await noSuchAccount(app.get(UsersService), role);
      const link = await app.get(StaffService).recover(systemContext(user.tenantId), user.id);
      say(
        `The password, two-step sign-in and all sign-ins of this ${role} have been cleared.`,
        `Choose a new password within ${LINK_HOURS} hours at ${link}`,
      );
    } finally {
      await app.close();
    }
  } finally {
    await close();
  }
}

async function noSuchAccount(users: UsersService, role: RecoverableRole): Promise<Refusal> {
  if (role === 'admin')
    return new Refusal('No admin has this address. Other staff get a reset link from their admin.');
  const known =
    (await users.operatorEmails()).join(', ') || 'none; OPERATOR_EMAIL and OPERATOR_PASSWORD create one';
  return new Refusal(`No operator has this address. The operators are: ${known}.`);
}
