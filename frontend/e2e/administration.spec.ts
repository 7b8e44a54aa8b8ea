import { readFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import { TOTP } from 'otpauth';
import {
  button,
  chooseFromMenu,
  expect,
  expectAccessible,
  inDialog,
  OPERATOR_EMAIL,
  PASSWORD,
  signIn,
  test,
  uniqueEmail,
  validNationalId,
} from './support/index.js';

async function download(page: Page, start: () => Promise<void>) {
  const [file] = await Promise.all([page.waitForEvent('download'), start()]);
  return readFile(await file.path(), 'utf8');
}

test('invites a colleague, who chooses a password and must turn on two-step sign-in', async ({
  page,
  tenant,
}) => {
  const email = uniqueEmail();
  await page.goto('/staff');
  await button(page, 'Personel davet et').click();
  await page.getByLabel('Ad Soyad').fill('Yeni Memur');
  await page.getByLabel('E-posta').fill(email);
  await page.getByRole('radio', { name: 'Düzenleyici' }).check();
  await expectAccessible(page);
  await button(page, 'Davet bağlantısı oluştur').click();
  const link = await page.locator('app-copy-box code').innerText();
  await button(page, 'Kapat').click();
  await expect(page.getByRole('row', { name: 'Yeni Memur' })).toContainText('Davet edildi');
  await expectAccessible(page);

  await page.getByRole('tab', { name: 'Belediye ayarları' }).click();
  await page.getByRole('checkbox').check();
  await expectAccessible(page);
  await button(page, 'Kaydet').click();
  await expect(page).toHaveURL('/account');
  expect((await tenant.admin.get('/me')).mustEnrolTotp).toBe(true);

  await page.context().clearCookies();
  await page.goto(link);
  await page.getByLabel('Yeni parola').fill(PASSWORD);
  await expectAccessible(page);
  await button(page, 'Parolayı kaydet').click();
  await expect(page.getByRole('status')).toContainText('Parolanız kaydedildi');

  await signIn(page, email);
  await page.goto('/citizens');
  await button(page, 'İki adımlı doğrulamayı aç').click();
  const secret = await page.locator('app-copy-box code').innerText();
  await expectAccessible(page);
  await page.getByLabel('Doğrulama kodu').fill(new TOTP({ secret }).generate());
  await button(page, 'Doğrula').click();
  await button(page, 'Kodları sakladım').click();
  await expect(page.getByText('Kullanılmamış 10 kurtarma kodunuz var')).toBeVisible();
  await expect(page.getByRole('link', { name: 'Sakinler' })).toBeVisible();
});

test('deactivates an admin, and revokes their API keys unless told not to', async ({ page, tenant }) => {
  for (const name of ['Muhasebe', 'Sosyal yardım']) {
    const { client } = await tenant.addUser('admin');
    await client.patch('/me', { name: `${name} Müdürü` });
    await client.post('/api-keys', { name, scopes: ['citizens:read'], expiresInDays: 30 });
  }
  await page.goto('/staff');
  for (const [name, revoke] of [
    ['Muhasebe', true],
    ['Sosyal yardım', false],
  ] as const) {
    const row = page.getByRole('row', { name: `${name} Müdürü` });
    await row.getByRole('button').click();
    await page.getByRole('menuitem', { name: 'Devre dışı bırak' }).click();
    await expect(page.getByRole('dialog').getByText(name, { exact: true })).toBeVisible();
    const offer = page.getByRole('checkbox', { name: 'API anahtarlarını da iptal et' });
    await expect(offer).toBeChecked();
    await expectAccessible(page);
    await offer.setChecked(revoke);
    await inDialog(page, 'Devre dışı bırak').click();
    await expect(row).toContainText('Devre dışı');
  }

  await page.getByRole('tab', { name: 'API anahtarları' }).click();
  await expect(page.getByRole('row', { name: 'Kayıtları okuma' })).toHaveText([/Sosyal yardım Müdürü/]);
});

test('answers a resident’s request by erasing them, and the trail still verifies', async ({
  page,
  tenant,
}) => {
  const nationalId = validNationalId(5);
  const { id } = await tenant.admin.post('/citizens', {
    givenName: 'Silinecek',
    familyName: 'Zorbey',
    nationalId,
  });
  await tenant.admin.patch(`/citizens/${id}`, { version: 1, occupation: 'Terzi' });

  await page.goto(`/audit?subjectId=${id}`);
  await page.getByRole('row', { name: 'bir kaydı düzenledi' }).getByRole('button').click();
  await expect(page.locator('app-event-details tbody tr')).toHaveText(/Meslek\s*—\s*Terzi/);
  await expectAccessible(page);

  await page.goto('/privacy');
  await button(page, 'KVKK başvurusu kaydet').click();
  await page.getByRole('combobox', { name: 'Başvuran' }).fill('zorbey');
  await page.getByRole('option', { name: 'Silinecek Zorbey' }).click();
  await page.getByRole('combobox', { name: 'Konu' }).click();
  await page.getByRole('option', { name: 'Silme' }).click();
  await page.getByLabel('Başvuru tarihi').fill('3.4.2025');
  await expectAccessible(page);
  await inDialog(page, 'Kaydet').click();
  await page.getByRole('link', { name: 'Silinecek Zorbey' }).click();

  expect(
    await download(page, () => chooseFromMenu(page, 'KVKK işlemleri', 'Kişisel veri dökümünü indir')),
  ).toContain(nationalId);
  await chooseFromMenu(page, 'KVKK işlemleri', 'Silinmeye karşı koru');
  await page.getByLabel('Gerekçe').fill('Süren dava');
  await inDialog(page, 'Silinmeye karşı koru').click();
  await chooseFromMenu(page, 'KVKK işlemleri', 'Korumayı kaldır');
  await inDialog(page, 'Korumayı kaldır').click();
  await chooseFromMenu(page, 'KVKK işlemleri', 'Kalıcı olarak sil');
  // The search above is in the audit trail. A family name alone is an uncertain mention, so it must be ticked.
  await page
    .getByRole('dialog')
    .getByRole('checkbox', { name: /zorbey/i })
    .check();
  await page.getByRole('dialog').getByRole('textbox').fill('sil');
  await inDialog(page, 'Kalıcı olarak sil').click();
  await expect(page).toHaveURL('/citizens');

  await page.goto('/privacy');
  await expect(page.getByRole('row', { name: 'Verileri silindi' })).toContainText(
    /03\.04\.2025.*Yerine getirildi/,
  );
  await expectAccessible(page);
  await page.getByRole('tab', { name: 'Saklama ve imha' }).click();
  await expect(page.getByRole('row', { name: 'Kalıcı silme' })).toContainText('Kayıtlar: 1');
  await expectAccessible(page);

  await page.goto('/audit');
  await button(page, 'Kayıt bütünlüğünü denetle').click();
  await expect(page.getByText('Denetim kaydı eksiksiz')).toBeVisible();
  const trail = await download(page, () => button(page, 'Dışa aktar').click());
  expect([trail.includes('privacy.erased'), /zorbey/i.test(trail)]).toEqual([true, false]);
  await page.getByLabel('Bitiş tarihi').fill('1.2.2020');
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL('/audit?to=2020-02-01');
  await expect(page.getByText('Bu ölçütlere uyan işlem yok')).toBeVisible();
});

test('lets the operator create, suspend and delete a municipality', async ({ page }) => {
  const name = `Belediye ${Date.now()}`;
  await signIn(page, OPERATOR_EMAIL);
  await page.goto('/');
  await button(page, 'Belediye ekle').click();
  await page.getByLabel('Belediyenin adı').fill(name);
  await page.getByLabel('Ad Soyad').fill('İlk Yönetici');
  await page.getByLabel('E-posta').fill(uniqueEmail());
  await page.getByLabel('Parola').fill(PASSWORD);
  await expectAccessible(page);
  await inDialog(page, 'Kaydet').click();

  const row = page.getByRole('row', { name });
  await row.getByRole('button', { name: 'Plan ve krediler' }).click();
  await expect(page.getByRole('dialog', { name })).toContainText('100');
  await expectAccessible(page);
  await inDialog(page, 'Kapat').click();
  await button(page, `İşlemler: ${name}`).click();
  await page.getByRole('menuitem', { name: 'Askıya al' }).click();
  await inDialog(page, 'Askıya al').click();
  await expect(row).toContainText('Askıda');
  await expectAccessible(page);
  await button(page, `İşlemler: ${name}`).click();
  await page.getByRole('menuitem', { name: 'Belediyeyi sil' }).click();
  await page.getByRole('dialog').getByRole('textbox').fill(name);
  await inDialog(page, 'Belediyeyi sil').click();
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await expect(row).toHaveCount(0);
});
