import { button, expect, expectAccessible, OPERATOR_EMAIL, signIn, test } from './support/index.js';

test('shows the operator the checks, and takes their word that the key is saved', async ({ page }) => {
  await signIn(page, OPERATOR_EMAIL);
  await page.goto('/operator/status');
  const row = (name: string) =>
    page.getByRole('row').filter({ has: page.getByRole('rowheader', { name, exact: true }) });
  await expect(row('Yedek')).toContainText(/Henüz yedek alınmadı.*BACKUP_DIR/s);
  await expectAccessible(page);
  await button(page, 'Kopyasını sakladım').click();
  await expect(row('Ana anahtar')).toContainText('Sorun yok');
});

test('tells an admin what to check after a restore, until they have', async ({ page, kutuk, tenant }) => {
  const at = '2027-01-15T09:00:00.000Z';
  await kutuk.sql(
    `INSERT INTO audit_events (tenant_id, id, type, actor_kind, subject_id, request_id, facts, signature, created_at)
     VALUES ($1, gen_random_uuid(), 'backup.restored', 'system', gen_random_uuid(), '', $2, '', now())`,
    [tenant.id, { backupAt: at, checkFrom: at, journal: 'missing', unerasedIds: [] }],
  );
  await page.goto('/citizens');
  const notice = page.getByText(/2027.* tarihinden sonra kalıcı olarak silinen/);
  await expect(notice).toBeVisible();
  await expectAccessible(page);
  await button(page, 'Denetledim').click();
  await expect(notice).toBeHidden();
});
