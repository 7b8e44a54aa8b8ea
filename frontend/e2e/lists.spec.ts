import { randomUUID } from 'node:crypto';
import { button, choose, expect, inDialog, inspect, inspectOnPhone, test } from './support/index.js';

test('ticks off deliveries on a phone, and shows who is left', async ({ page, tenant: { admin } }) => {
  const householdId = randomUUID();
  const add = (givenName: string, address: string, more: object = {}) =>
    admin.post('/citizens', { givenName, familyName: 'Yılmaz', neighbourhood: 'Akdere', address, ...more });
  await add('Ayşe', 'Gül Sokak No: 10 Daire: 3', { phone: '05321234567', householdId });
  await add('Mehmet', 'Gül Sokak No: 9', { phone: '05337654321' });
  await add('Zehra', 'Çınar Caddesi No: 112 Karanfil Apartmanı Daire: 14');
  const { id } = await admin.post('/lists', { name: 'Kömür yardımı 2026' });
  await admin.post(`/lists/${id}/members`, { filter: { all: [] } });
  const son = await add('Can', 'Gül Sokak No: 10 Daire: 3', { householdId });

  await page.setViewportSize({ width: 390, height: 800 });
  await page.goto('/lists');
  await page.getByRole('link', { name: 'Kömür yardımı 2026' }).click();
  const members = page.getByRole('list', { name: 'Listedeki kişiler' }).getByRole('listitem');
  const box = (name: string) => page.getByRole('checkbox', { name: `Tamamlandı: ${name}` });
  await expect(members).toHaveText([/Zehra/, /Mehmet/, /Ayşe.*Akdere, Gül Sokak No: 10.*0532 123 45 67/]);

  await box('Ayşe').check();
  await expect(members.last()).toContainText((await admin.get('/me')).user.name);
  await expect(page.getByText('3 kişi: 1 tamamlandı, 2 kaldı')).toBeVisible();
  await inspect(page, 'list-phone');

  await page.getByRole('radio', { name: 'Kalanlar' }).click();
  await expect(members).toHaveText([/Zehra/, /Mehmet/]);
  await box('Zehra').check();
  await expect(page.getByText('2 tamamlandı, 1 kaldı')).toBeVisible();
  await box('Zehra').uncheck();
  await expect(page.getByText('1 tamamlandı, 2 kaldı')).toBeVisible();
  await page.getByRole('searchbox', { name: 'Ad ya da telefon' }).fill('meh');
  await expect(members).toHaveText([/Mehmet/]);

  await button(page, 'Listeden çıkar: Mehmet Yılmaz').click();
  await expect(page.getByText('Aramanıza uyan kimse yok')).toBeVisible();
  await button(page, 'Geri al').click();
  await expect(members).toHaveText([/Mehmet/]);

  await page.setViewportSize({ width: 1280, height: 800 });
  await page.getByRole('link', { name: 'Sakinler ekranında aç' }).click();
  await expect(page.getByText('“Kömür yardımı 2026” listesinde kalanlar').first()).toBeVisible();
  await expect(page.getByRole('link', { name: /Yılmaz/ })).toHaveCount(2);

  await page.goto(`/citizens/${son.id}`);
  const card = page.getByRole('region', { name: 'Listeler' });
  await expect(card.getByRole('listitem')).toHaveText([/Kömür yardımı 2026.*Ayşe Yılmaz.*Tamamlandı/]);
  await button(page, 'Listeye ekle').click();
  await choose(page, 'Liste', 'Kömür yardımı 2026');
  await page.getByRole('checkbox', { name: 'Her haneden bir kişi' }).check();
  await inDialog(page, 'Ekle').click();
  await expect(page.getByText('1 kişi, hanesinden başka biri listede olduğu için atlandı.')).toBeVisible();
  await inspect(page, 'person');
  await page.getByRole('link', { name: 'Listeyi aç' }).click();

  await expect(members).toHaveCount(3);
  await page.screenshot({ path: test.info().outputPath('list.png') });
  await button(page, 'Diğer işlemler').click();
  await page.getByRole('menuitem', { name: 'Listeyi sil' }).click();
  await expect(page.getByText('Henüz liste yok')).toBeVisible();
  await button(page, 'Geri al').click();
  await expect(page.getByRole('row', { name: /Kömür yardımı 2026/ })).toContainText('1 tamamlandı, 2 kaldı');
  await inspectOnPhone(page, 'lists');
});
