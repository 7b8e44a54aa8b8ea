import type { Page } from '@playwright/test';
import { TOTP } from 'otpauth';
import { expect, expectAccessible, expectSmallFirstLoad, PASSWORD, test } from './support/index.js';

async function enterPassword(page: Page, password: string) {
  await page.getByLabel('Parola').fill(password);
  await page.getByRole('button', { name: 'Giriş yap', exact: true }).click();
}

test('signs in with two steps, goes on to the page asked for, and signs out', async ({ page, kutuk }) => {
  const { admin, email } = await kutuk.createTenant();
  const totp = new TOTP({ secret: (await admin.post('/me/totp')).secret });
  await admin.post('/me/totp/confirm', { code: totp.generate() });

  await expectSmallFirstLoad('/bin', page.getByLabel('E-posta'));
  await page.getByLabel('E-posta').fill(email);
  await enterPassword(page, 'not the password');
  await expect(page.getByRole('alert')).toBeVisible();
  await expectAccessible(page);
  await enterPassword(page, PASSWORD);
  await expect(page.getByLabel('Doğrulama kodu')).toBeFocused();
  // A code works only once, and the current one confirmed the enrolment, so this uses the next one.
  await page.keyboard.type(totp.generate({ timestamp: Date.now() + 30_000 }));
  await page.keyboard.press('Enter');
  await expect(page).toHaveTitle('Çöp kutusu · Kütük');

  await page.getByRole('button', { name: 'Kullanıcı menüsü' }).click();
  await expectAccessible(page);
  await page.getByRole('menuitemradio', { name: 'English' }).click();
  await expect(page.getByText('The bin is empty')).toBeVisible();
  await page.getByRole('button', { name: 'User menu' }).click();
  await page.getByRole('menuitem', { name: 'Sign out' }).click();
  await expect(page).toHaveTitle('Sign in · Kütük');
  await page.goto('/citizens');
  await expect(page).toHaveURL(/sign-in/);
});

test('loses no typed work when the sign-in ends', async ({ page, tenant }) => {
  await page.goto('/citizens/new');
  await page.getByLabel('Meslek').fill('Terzi');
  await page.getByLabel('Ad', { exact: true }).fill('Emine');
  await page.request.post('/api/v1/auth/logout');
  // This does not use a click, because a background request may have opened the dialog already.
  await page.locator('app-citizen-form form').dispatchEvent('submit');

  await expect(page.getByRole('dialog', { name: 'Oturumunuz sona erdi' })).toBeVisible();
  await expectAccessible(page);
  await enterPassword(page, PASSWORD);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Emine');
  expect((await tenant.admin.get('/citizens')).items).toMatchObject([
    { givenName: 'Emine', occupation: 'Terzi' },
  ]);
});
