import type { Kutuk, KutukProcess, StandIn } from '../support/index.js';

export interface ModelServer {
  kutuk: KutukProcess;
  model: StandIn;
}

/** Returns the balance, after checking that it is the sum of the ledger and that nothing is reserved. */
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
