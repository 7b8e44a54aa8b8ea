import { text } from 'node:stream/consumers';
import type { Page } from '@playwright/test';
import {
  button,
  choose,
  expect,
  importFile,
  inDialog,
  inspect,
  inspectOnPhone,
  test,
  type TestTenant,
} from './support/index.js';

test.use({ viewport: { width: 1280, height: 720 } });

const names = (page: Page) => page.getByRole('rowheader');
const box = (page: Page) => page.getByRole('searchbox');
const row = (page: Page, name: string) =>
  page.getByRole('row').filter({ has: page.getByRole('link', { name, exact: true }) });
const tick = (page: Page, name: string) => page.getByRole('checkbox', { name: `Seç: ${name}`, exact: true });
const find = async ({ admin }: TestTenant, q: string) => (await admin.get(`/citizens?q=${q}`)).items[0];

/** Sixty people in Lale Sokak, which is more than a page, and four elsewhere. */
async function addResidents({ admin }: TestTenant) {
  const letters = 'abcdefghij';
  const lines = Array.from({ length: 60 }, (_, index) => {
    const name = `De${letters[Math.floor(index / 10)]}${letters[index % 10]}`;
    return `${name};Kaya;Erkek;01.02.${1940 + index};;Akdere;Lale Sok. No: ${60 - Math.floor(index / 2)} D: 1;Aktif`;
  });
  await importFile(
    admin,
    [
      'Ad;Soyad;Cinsiyet;Doğum Tarihi;Telefon;Mahalle;Adres;Durum',
      'Ayşe;Işık;Kadın;05.05.1950;0532 111 22 33;Akdere;Şehit Mehmet Ali Demir Caddesi Huzur Apartmanı No: 14 Daire: 7;Aktif',
      'Berna;Işık;Kadın;05.05.1990;;Akdere;Laleli Sok. No: 2;Aktif',
      'Cemal;Arı;Erkek;05.05.1930;;Akdere;Gül Sok. No: 1;Vefat',
      'Zehra;Arı;Kadın;05.05.1935;;Akdere;Gül Sok. No: 1;Aktif',
      ...lines,
    ].join('\n'),
  );
}

test('finds a caller, and reads their phone and address without opening the record', async ({
  page,
  tenant,
}) => {
  await addResidents(tenant);
  await page.goto('/citizens');
  await expect(page.getByText('63 kayıt')).toBeVisible();
  await inspect(page, 'list');
  await page.keyboard.press('/');
  await page.keyboard.type('isik ay');
  await expect(names(page)).toHaveText(['Ayşe']);
  await expect(row(page, 'Ayşe Işık')).toContainText(
    /Işık\s*\d\d\s*0532 111 22 33\s*Akdere\s*Şehit .* Daire: 7/,
  );
  await expect(page.getByText('Daire: 7')).toBeInViewport({ ratio: 1 });
  await page.setViewportSize({ width: 390, height: 800 });
  await page.getByText('Daire: 7').scrollIntoViewIfNeeded();
  await expect(names(page)).toBeInViewport();
  await inspect(page, 'caller-phone');

  await box(page).fill('cemal');
  await expect(page.getByText('Taşınmış ya da vefat etmiş 1 kişi eşleşiyor')).toBeVisible();
  await button(page, 'Onları da göster').click();
  await expect(names(page)).toHaveText([/Cemal\s*Vefat/]);
  await button(page, 'Taşınanları ve vefat edenleri gizle').click();
  await expect(names(page)).toHaveCount(0);
  await box(page).fill('532 111 22 33');
  await expect(names(page)).toHaveText(['Ayşe']);
  await box(page).fill('vefat edenler');
  await box(page).press('Enter');
  await expect(names(page)).toHaveText([/Cemal/]);

  // A link from a figure shows everyone whom the figure counted.
  await page.goto(
    `/citizens?filter=${JSON.stringify({ field: 'familyName', operator: 'is', value: 'Arı' })}`,
  );
  await expect(names(page)).toHaveText([/Cemal/, 'Zehra']);
});

test('marks the residents of one street as moved, and undoes it', async ({ page, tenant }) => {
  await addResidents(tenant);
  await page.goto('/citizens');
  await button(page, 'Filtre ekle').click();
  await choose(page, 'Alan', 'Sokak / Cadde');
  await page.getByRole('checkbox', { name: /^Lale S/ }).check();
  await button(page, 'Uygula').click();
  await expect(page.getByText('1–50 / 60')).toBeVisible();
  await page.getByRole('checkbox', { name: 'Bu sayfadakileri seç' }).check();
  await button(page, 'Eşleşen 60 kaydın tümünü seç').click();
  await expect(page.getByText('60 kayıt seçildi')).toBeVisible();
  await inspect(page, 'selected');
  await inspectOnPhone(page, 'selected');

  await button(page, 'Toplu düzenle').click();
  await button(page, 'Değişecek alanı seç').click();
  await page.getByRole('menuitem', { name: 'Durum' }).click();
  await choose(page, 'Durum', 'Taşındı');
  await button(page, 'Devam et').click();
  await expect(page.getByText('Seçili 60 kayıttan 60 tanesi değişecek.')).toBeVisible();
  await inspect(page, 'count');
  await button(page, '60 kaydı değiştir').click();
  await expect(page.getByText('60 kayıt değişti.')).toBeVisible();
  await expect(page.getByText('Taşınmış ya da vefat etmiş 60 kişi eşleşiyor')).toBeVisible();
  expect(await find(tenant, 'berna')).toMatchObject({ status: 'active' });
  await inspect(page, 'moved');

  const { id, version } = await find(tenant, 'deaa');
  await tenant.admin.patch(`/citizens/${id}`, { version, occupation: 'Terzi' });
  await button(page, /^Geri al/).click();
  await inDialog(page, 'Geri al').click();
  await expect(page.getByText('1–50 / 59')).toBeVisible();
  await button(page, 'Dokunulmayanları gör').click();
  await expect(page.getByRole('dialog').getByRole('rowheader')).toHaveText(['Deaa Kaya']);
});

test('lists one person of each household in walking order, and exports and selects just those', async ({
  page,
  tenant,
}) => {
  await addResidents(tenant);
  const { id } = await tenant.admin.post('/households/from-addresses', {});
  await expect.poll(async () => (await tenant.admin.get(`/bulk-edits/${id}`)).status).toBe('done');
  await page.goto('/citizens?q=kaya');
  await page.getByRole('checkbox', { name: 'Her haneden bir kişi' }).check();
  await expect(page.getByText('1–30 / 30')).toBeVisible();
  await page.getByRole('checkbox', { name: 'Adres sırasıyla' }).check();
  await expect(page.getByRole('row').nth(1)).toContainText(/Defi.*No: 31 D: 1\s*2/);
  await tick(page, 'Defi Kaya').click();
  await button(page, 'Eşleşen 30 kaydın tümünü seç').click();
  await expect(page.getByText('30 kayıt seçildi')).toBeVisible();

  await button(page, 'Liste işlemleri').click();
  await page.getByRole('menuitem', { name: 'Dışa aktar' }).click();
  await page.getByRole('radio', { name: 'CSV' }).check();
  const download = page.waitForEvent('download');
  await button(page, 'İndir').click();
  const lines = (await text(await (await download).createReadStream())).trim().split('\r\n');
  expect(lines).toHaveLength(31);
  expect(lines[1]).toMatch(/^Defi;Kaya;.*No: 31 D: 1;2$/);
});

test('selects by hand across pages or by a typed name, and returns to the same place', async ({
  page,
  tenant,
}) => {
  await addResidents(tenant);
  await page.goto('/citizens');
  await tick(page, 'Zehra Arı').click();
  await tick(page, 'Berna Işık').click({ modifiers: ['Shift'] });
  await page.getByRole('link', { name: 'Deeg Kaya' }).click();
  await page.getByRole('link', { name: 'Geri', exact: true }).click();
  await expect(page.getByRole('link', { name: 'Deeg Kaya' })).toBeInViewport();
  await expect(button(page, 'Telefon')).toBeInViewport();
  await expect(tick(page, 'Zehra Arı')).not.toBeInViewport();

  await button(page, 'Sonraki sayfa').click();
  await tick(page, 'Defj Kaya').click();
  await expect(page.getByRole('region', { name: 'Seçili kayıtlar' })).toContainText(
    /4 kayıt seçildi\s*3 tanesi/,
  );

  await box(page).fill('kay - deb');
  await expect(names(page)).toHaveCount(10);
  await button(page, 'Eşleşen 10 kaydın tümünü seç').click();
  await button(page, 'Diğer işlemler').click();
  await page.getByRole('menuitem', { name: 'Çöp kutusuna taşı' }).click();
  await expect(page.getByText('10 kayıt çöp kutusuna taşınsın mı?')).toBeVisible();
  await inDialog(page, 'Çöp kutusuna taşı').click();
  await expect(page.getByText('10 kayıt çöp kutusuna taşındı.')).toBeVisible();
  await expect(names(page)).toHaveCount(0);
  expect((await tenant.admin.get('/citizens')).total).toBe(54);
});

test('edits cells by keyboard, keeps the columns with the account, and saves a view', async ({
  page,
  tenant,
}) => {
  await addResidents(tenant);
  await page.goto('/citizens?q=isik');
  const phone = page.getByRole('textbox', { name: 'Telefon' });
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await page.getByRole('link', { name: 'Ayşe Işık' }).focus();
  await press('ArrowDown', 'ArrowRight', 'ArrowRight', 'ArrowRight', 'F2');
  await expect(phone).toBeFocused();
  const { id, version } = await find(tenant, 'berna');
  await tenant.admin.patch(`/citizens/${id}`, { version, phone: '05320000001', occupation: 'Terzi' });
  await page.keyboard.type('0533 444 55 66\n');
  await expect(page.getByRole('radio', { name: /: 0532 000 00 01/ })).toBeVisible();
  await inspect(page, 'conflict');
  await press('Enter');
  await expect(row(page, 'Berna Işık').getByText('0533 444 55 66')).toBeFocused();
  expect(await find(tenant, 'berna')).toMatchObject({ phone: '+905334445566', occupation: 'Terzi' });

  await button(page, 'Sütunlar').click();
  for (const name of ['Doğum Tarihi', 'Mahalle'])
    await page.getByRole('checkbox', { name, exact: true }).click();
  await button(page, 'Öne al: Doğum Tarihi').click();
  await inspect(page, 'columns');
  await inDialog(page, 'Uygula').click();
  await page.getByText('05.05.1990').dblclick();
  await page.getByRole('textbox', { name: 'Doğum Tarihi' }).fill('31.02.1990');
  await press('Enter');
  await expect(page.getByText('Geçerli bir tarih yazın')).toBeVisible();
  await inspect(page, 'cell');
  await press('Escape');
  await button(page, 'Doğum Tarihi').click();
  await expect
    .poll(async () => (await tenant.admin.get('/me')).user.listLayout)
    .toEqual({
      columns: ['familyName', 'age', 'phone', 'birthDate', 'address'],
      sort: 'birthDate',
      order: 'asc',
    });

  await button(page, 'Liste işlemleri').click();
  await page.getByRole('menuitem', { name: 'Görünüm olarak kaydet' }).click();
  await page.getByLabel('Görünümün adı').fill('Işık ailesi');
  await press('Enter');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Işık ailesi');

  // The user's own layout changes, and the view keeps the one that it was saved with.
  await tenant.admin.patch('/me', {
    listLayout: { columns: ['own_gone', 'gender'], sort: 'own_gone', order: 'desc' },
  });
  await page.goto('/citizens');
  await expect(page.getByRole('columnheader')).toHaveText(['', 'Ad', 'Cinsiyet']);
  await page.getByRole('navigation').getByRole('link', { name: 'Işık ailesi' }).click();
  await expect(names(page)).toHaveText(['Ayşe', 'Berna']);
  await expect(page.getByRole('columnheader')).toHaveText([
    '',
    'Ad',
    'Soyad',
    'Yaş',
    'Telefon',
    'Doğum Tarihi',
    'Adres',
  ]);
  await expect(page.getByRole('columnheader', { name: 'Doğum Tarihi' })).toHaveAttribute(
    'aria-sort',
    'ascending',
  );
  await inspect(page, 'view');
});
