import { type Kutuk, type KutukProcess, type StandIn, startKutuk, startStandIn } from '../support/index.js';

/** A server with the stand-in as its model, for the length of a test file. */
export function serverWithModel(env: Record<string, string> = {}) {
  const running = {} as { kutuk: KutukProcess; model: StandIn };
  beforeAll(async () => {
    running.model = await startStandIn();
    running.kutuk = await startKutuk({ env: { ...running.model.env, ...env } });
  });
  beforeEach(() => running.model.reset());
  afterAll(async () => {
    await running.kutuk?.stop();
    await running.model.stop();
  });
  return running;
}

/** The balance, once it is shown to be the sum of the ledger, with nothing reserved. */
export async function settledBalance(kutuk: Kutuk, tenantId: string) {
  const [account] = await kutuk.sql(
    `SELECT balance, (SELECT sum(amount) FROM credit_ledger WHERE tenant_id = $1) AS ledger,
       (SELECT count(*) FROM credit_reservations WHERE tenant_id = $1) AS open
     FROM credit_accounts WHERE tenant_id = $1`,
    [tenantId],
  );
  expect(account).toMatchObject({ ledger: account.balance, open: 0 });
  return account.balance as number;
}
