import { button, expect, expectAccessible, inDialog, test } from './support/index.js';

test('fills the places from an address, in the form and with the bulk fix', async ({ page, tenant }) => {
  const address = 'AKDERE MAH.341 SK.NO:20/2 MAMAK';
  const input = (label: string) => page.getByRole('combobox', { name: label, exact: true });
  await page.goto('/citizens/new');
  await page.getByLabel('Ad', { exact: true }).fill('Oya');
  await page.getByLabel('Adres', { exact: true }).fill(address);
  await expect(page.getByText('Adresten okunan: 341. Sokak · No 20 · Daire 2')).toBeVisible();
  await expectAccessible(page);
  await button(page, 'Boş alanları doldur: Ankara / Mamak / Akdere').click();
  await expect(input('Mahalle')).toHaveValue('Akdere');
  await expect(button(page, /^Boş alanları/)).toHaveCount(0);
  await button(page, 'Kaydet').click();
  await expect(page.getByRole('heading', { name: 'Oya' })).toBeVisible();
  expect((await tenant.admin.get('/citizens')).items).toMatchObject([
    { province: 'Ankara', district: 'Mamak', neighbourhood: 'Akdere', address },
  ]);

  await tenant.admin.post('/citizens', { givenName: 'Nur', province: 'Ankara', district: 'Mamak', address });
  await page.goto('/anomalies?type=neighbourhood_in_address');
  await button(page, /^Önizle ?: Boş mahalleyi/).click();
  await expect(page.getByRole('dialog').getByRole('rowheader')).toContainText(address);
  await expect(page.getByRole('dialog').getByRole('cell')).toHaveText(['Mahalle', '—', 'Akdere']);
  await inDialog(page, 'Uygula').click();
  await expect(page.getByText('Bu türde açık sorun kalmadı')).toBeVisible();
});
