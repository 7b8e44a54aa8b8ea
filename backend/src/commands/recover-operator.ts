import { TwoStep } from '../auth/account/two-step.js';
import { normaliseEmail } from '../auth/auth.schemas.js';
import { Sessions } from '../auth/sign-in/sessions.js';
import { LINK_HOURS, PasswordLinks } from '../auth/staff/password-links.js';
import { UserRow } from '../auth/user.entity.js';
import { systemContext } from '../platform/access/context.js';
import type { Settings } from '../platform/config/settings.js';
import { Database } from '../platform/database/database.js';
import { openInstallation } from '../platform/open-installation.js';
import { Refusal } from '../platform/refusal.js';
import { createApplication } from './application.js';
import { say } from './maintenance.js';

export async function recoverOperator(settings: Settings, address: string): Promise<void> {
  const idle = { api: false, worker: false };
  const { installation, close } = await openInstallation(
    { ...settings, REDIS_URL: undefined },
    idle,
    'visit',
  );
  try {
    const app = await (await createApplication(installation)).init();
    const { link } = await app.get(Database).transaction(systemContext(), async (tx) => {
      const operators = await tx.repository(UserRow).find();
      const operator = operators.find(({ email }) => email === normaliseEmail(address));
      if (!operator) {
        const known =
          operators.map(({ email }) => email).join(', ') || 'none yet; a start prints the setup link';
        throw new Refusal(`No operator has this address. The operators are: ${known}.`);
      }
      await tx.repository(UserRow).update({ id: operator.id }, { active: true, passwordHash: null });
      if (operator.totpSecret) await app.get(TwoStep).clear(tx, operator.id);
      await app.get(Sessions).endAll(tx, operator.id);
      return app.get(PasswordLinks).issue(tx, operator.id);
    });
    await app.close();
    say(
      'The password, two-step sign-in and all sign-ins of this operator have been cleared.',
      `Choose a new password within ${LINK_HOURS} hours at ${link}`,
    );
  } finally {
    await close();
  }
}
