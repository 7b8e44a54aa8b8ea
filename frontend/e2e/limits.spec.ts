import {
  button,
  expect,
  inspect,
  inspectOnPhone,
  PASSWORD,
  signIn,
  test,
  uniqueEmail,
} from './support/index.js';

test('invites a headman, who sees one neighbourhood until an admin opens the district', async ({
  page,
  kutuk,
  tenant,
}) => {
  await tenant.admin.post('/fields', { label: 'Tanı', type: 'text', sensitive: true });
  const place = { province: 'Ankara', district: 'Mamak', familyName: 'Er', custom: { own_tani: 'Astım' } };
  await tenant.admin.post('/citizens', { ...place, givenName: 'Sevim', neighbourhood: 'AKDERE MAH.' });
  await tenant.admin.post('/citizens', { ...place, givenName: 'Tahsin', neighbourhood: 'Kutlu' });

  const email = uniqueEmail();
  await page.goto('/staff');
  await button(page, 'Personel davet et').click();
  await page.getByLabel('Ad Soyad').fill('Akdere Muhtarı');
  await page.getByLabel('E-posta').fill(email);
  await expect(page.getByRole('checkbox', { name: 'Hassas alanları görebilir' })).not.toBeChecked();
  await button(page, 'Mahalle veya ilçe ekle').click();
  for (const [label, typed] of [
    ['İl', 'Ankara'],
    ['İlçe', 'Mamak'],
    ['Mahalle', 'Akdere'],
  ]) {
    await page.getByRole('combobox', { name: label, exact: true }).fill(typed!.slice(0, 4));
    await page.getByRole('option', { name: typed }).click();
  }
  await inspect(page, 'invitation');
  await inspectOnPhone(page, 'invitation');
  await button(page, 'Davet bağlantısı oluştur').click();
  const token = (await page.locator('app-copy-box code').innerText()).split('=')[1];
  await kutuk.anonymous.post('/auth/links/redeem', { token, password: PASSWORD });
  await button(page, 'Kapat').click();
  const row = page.getByRole('row', { name: 'Akdere Muhtarı' });
  await expect(row).toContainText('Akdere (Mamak) Hassas alanlar kapalı');
  await inspect(page, 'staff');

  await signIn(page, email);
  await page.goto('/citizens');
  await expect(page.getByText('Yetki alanınız:')).toContainText('Akdere (Mamak)');
  await expect(page.getByRole('row', { name: 'Sevim' })).toBeVisible();
  await expect(page.getByRole('main')).not.toContainText(/Tahsin|Astım/);
  await page.goto('/');
  await expect(page.getByText('Yetki alanınız:')).toBeVisible();
  await inspect(page, 'dashboard');

  await signIn(page, tenant.email);
  await page.goto('/staff');
  await row.getByRole('button').click();
  await page.getByRole('menuitem', { name: 'Erişimi düzenle' }).click();
  await page.getByRole('combobox', { name: 'Mahalle' }).fill('');
  await page.keyboard.press('Tab');
  await button(page, 'Kaydet').click();
  await expect(row).toContainText('Mamak ilçesinin tamamı');
  expect((await (await kutuk.signIn(email)).get('/citizens')).total).toBe(2);
});
