import { randomUUID } from 'node:crypto';
import { sharedKutuk } from '../support/index.js';
import { settledBalance } from './support.js';

const kutuk = sharedKutuk();

it('starts at exactly the credits given, and adds a top-up', async () => {
  const { id, admin } = await kutuk.createTenant({ credits: 7 });
  const operator = await kutuk.operator();
  expect(await admin.get('/credits')).toEqual({
    balance: 7,
    isLow: true,
    plan: null,
    dailyCap: null,
    spentToday: 0,
  });

  expect(await operator.post(`/tenants/${id}/credits`, { amount: 50, note: 'Fatura 12' })).toMatchObject({
    balance: 57,
    isLow: false,
  });
  expect(await admin.all('/credits/ledger')).toMatchObject([
    { kind: 'top_up', amount: 50, note: 'Fatura 12' },
    { kind: 'opening', amount: 7 },
  ]);
  expect((await admin.get('/audit?type=credits.topped_up')).items).toMatchObject([{ facts: { amount: 50 } }]);
  expect(await settledBalance(kutuk, id)).toBe(57);

  for (const amount of [0, -5, 1.5, '3'])
    expect(await operator.refusal('POST', `/tenants/${id}/credits`, { amount })).toBe('400 invalid_request');
  expect(await operator.refusal('POST', `/tenants/${randomUUID()}/credits`, { amount: 1 })).toBe(
    '404 not_found',
  );
  expect(await admin.refusal('POST', `/tenants/${id}/credits`, { amount: 1 })).toBe('403 forbidden');
});

it('keeps the ledger append-only for the application', async () => {
  const rights = await kutuk.sql(
    `SELECT privilege FROM installation, unnest(ARRAY['INSERT', 'UPDATE', 'DELETE', 'TRUNCATE']) AS privilege
     WHERE has_table_privilege(app_role, 'credit_ledger', privilege)`,
  );
  expect(rights).toEqual([{ privilege: 'INSERT' }]);
});

it('grants an allowance once a month, and lets only its unused part lapse', async () => {
  const { id, admin } = await kutuk.createTenant({ credits: 10 });
  const operator = await kutuk.operator();
  const setPlan = async (monthlyAllowance: number) =>
    (await operator.put(`/tenants/${id}/plan`, { name: 'Standart', monthlyAllowance })).balance;
  const nextMonth = async () => {
    await kutuk.sql("UPDATE credit_accounts SET allowance_month = '2000-01' WHERE tenant_id = $1", [id]);
    await Promise.all([admin.get('/credits'), admin.get('/credits'), admin.get('/credits')]);
    return settledBalance(kutuk, id);
  };
  const spend = (credits: number) =>
    kutuk.sql(
      `WITH entry AS (
         INSERT INTO credit_ledger (id, tenant_id, kind, amount, feature, day)
         VALUES (gen_random_uuid(), $1, 'reserve', $2, 'chat', current_date)
       ) UPDATE credit_accounts SET balance = balance + $2 WHERE tenant_id = $1`,
      [id, -credits],
    );

  expect([await setPlan(100), await setPlan(100), await setPlan(150), await setPlan(100)]).toEqual([
    110, 110, 160, 160,
  ]);
  await spend(30);
  expect(await nextMonth()).toBe(110);
  await spend(104);
  expect(await nextMonth()).toBe(106);
  expect(await operator.delete(`/tenants/${id}/plan`)).toMatchObject({ plan: null, balance: 106 });
  expect([await nextMonth(), await nextMonth()]).toEqual([6, 6]);
});
