import { button, choose, expect, expectAccessible, test } from './support/index.js';

// The browser of the other tests is west of Greenwich, and a day can slip in either direction.
for (const timezoneId of ['America/Los_Angeles', 'Pacific/Kiritimati']) {
  test.describe(timezoneId, () => {
    test.use({ timezoneId });

    test('opens the calendar on the typed birth date, and saves the chosen one', async ({ page, tenant }) => {
      const { id } = await tenant.admin.post('/citizens', { givenName: 'Ayşe' });
      await page.goto(`/citizens/${id}/edit`);
      const birthDate = page.getByRole('textbox', { name: 'Doğum Tarihi' });
      await birthDate.fill('1/3/1990');
      await button(page, 'Takvimi aç').click();
      await expect(button(page, '1 Mart 1990')).toHaveAttribute('aria-pressed', 'true');
      await expect(page.getByRole('columnheader').first()).toContainText('Pazartesi');
      await expectAccessible(page);

      await button(page, 'Önceki ay').click();
      await expect(button(page, 'ŞUB 1990')).toBeVisible();
      await button(page, '28 Şubat 1990').click();
      await expect(birthDate).toHaveValue('28.02.1990');
      await button(page, 'Kaydet').click();
      await expect(page).toHaveURL(`/citizens/${id}`);
      expect((await tenant.admin.get(`/citizens/${id}`)).birthDate).toBe('1990-02-28');
    });
  });
}

test('filters the audit trail by a day from the English calendar', async ({ page, tenant: _signedIn }) => {
  await page.addInitScript(() => location.host && localStorage.setItem('kutuk.language', 'en'));
  await page.goto('/audit?to=2020-02-01');
  await button(page, 'Open the calendar').last().click();
  await expect(page.getByRole('dialog').getByRole('columnheader').first()).toContainText('Monday');
  await button(page, '29 February 2020').click();
  await expect(page).toHaveURL('/audit?to=2020-02-29');
});

test('takes a day for a filter from a calendar inside the dialog', async ({ page, tenant }) => {
  await tenant.admin.post('/citizens', { givenName: 'Ayşe', birthDate: '1990-03-01' });
  await tenant.admin.post('/citizens', { givenName: 'Berna', birthDate: '1990-03-02' });
  await page.goto('/citizens');
  await button(page, 'Filtre ekle').click();
  await choose(page, 'Alan', 'Doğum Tarihi');
  await page.getByRole('textbox', { name: 'Başlangıç' }).fill('01.03.1990');
  await button(page, 'Takvimi aç').first().click();
  await button(page, '2 Mart 1990').click();
  await button(page, 'Uygula').click();
  await expect(page.getByRole('rowheader')).toHaveText(['Berna']);
});
