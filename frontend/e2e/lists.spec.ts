import { randomUUID } from 'node:crypto';
import type { Page } from '@playwright/test';
import { button, choose, expect, inDialog, inspect, inspectOnPhone, test } from './support/index.js';

const membersOn = (page: Page) => page.getByRole('list', { name: 'Listedeki kişiler' }).getByRole('listitem');

test('makes a coal list of poor households, one person each, without last year’s', async ({
  page,
  tenant: { admin },
}) => {
  const { key } = await admin.post('/fields', { label: 'Hane geliri', type: 'number' });
  const addHousehold = async (familyName: string, income: number, givenNames: string[]) => {
    const shared = { familyName, householdId: randomUUID(), custom: { [key]: income } };
    for (const [index, givenName] of givenNames.entries())
      await admin.post('/citizens', { ...shared, givenName, birthDate: `${1950 + 20 * index}-01-01` });
  };
  await addHousehold('Arı', 9000, ['Ayşe', 'Ali']);
  await addHousehold('Bal', 14_000, ['Banu']);
  await addHousehold('Can', 8000, ['Cemal', 'Ceren']);
  await addHousehold('Dal', 40_000, ['Derya']);
  await admin.post('/citizens', { givenName: 'Emin', status: 'deceased', custom: { [key]: 0 } });
  const lastYear = await admin.post('/lists', { name: 'Kömür 2025' });
  await admin.post(`/lists/${lastYear.id}/members`, {
    filter: { field: 'givenName', operator: 'is', value: 'Ceren' },
  });

  await page.goto('/citizens');
  await button(page, 'Filtre ekle').click();
  await choose(page, 'Alan', 'Hane geliri');
  await page.getByRole('textbox', { name: 'En çok' }).fill('15.000');
  await button(page, 'Uygula').click();
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await button(page, 'Filtre ekle').click();
  await choose(page, 'Alan', 'Hanesinin Bulunduğu Liste');
  await choose(page, 'Koşul', 'Hanesinden kimse listede değil');
  await page.getByRole('checkbox', { name: 'Kömür 2025' }).check();
  await inspect(page, 'filter');
  await button(page, 'Uygula').click();
  await expect(page.getByText('Hanesinden kimse “Kömür 2025” listesinde değil')).toBeVisible();
  await expect(page.getByRole('rowheader')).toHaveText(['Ali', 'Ayşe', 'Banu']);

  await page.getByRole('checkbox', { name: 'Bu sayfadakileri seç' }).check();
  await button(page, 'Listeye ekle').click();
  await page.getByRole('textbox', { name: 'Liste adı' }).fill('Kömür 2026');
  await page.getByRole('checkbox', { name: 'Her haneden bir kişi' }).check();
  await inspect(page, 'add');
  await inDialog(page, 'Ekle').click();
  await expect(page.getByRole('dialog', { name: 'Kömür 2026' })).toContainText(
    /2 kişi listeye eklendi.*1 kişi, hanesinden/,
  );
  await page.getByRole('link', { name: 'Listeyi aç' }).click();
  await expect(membersOn(page)).toHaveText([/Ayşe Arı/, /Banu Bal/]);
});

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
  const members = membersOn(page);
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
