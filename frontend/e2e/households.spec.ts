import {
  button,
  choose,
  expect,
  importFile,
  inDialog,
  inspect,
  inspectOnPhone,
  test,
} from './support/index.js';

const RESIDENTS = `Ad;Soyad;Doğum Tarihi;Mahalle;Adres
Ayşe;Kaya;03.04.1980;Akdere;Gül Sk. No:1/1
Mehmet;Kaya;05.06.1978;AKDERE MAH.;GUL SOKAK NO 1 D:1
Emine;Er;01.01.1945;Akdere;Gül Sk. No:1/2
Hasan;Demir;02.02.1950;Akdere;`;

test('from addresses to households, which a clerk then changes by hand and counts', async ({
  page,
  tenant,
}) => {
  const { admin } = tenant;
  await importFile(admin, RESIDENTS);
  await page.goto('/households');
  await expect(page.getByText('Henüz hane yok')).toBeVisible();
  await button(page, 'Adreslerden hane oluştur').click();
  await expect(page.getByText('3 kişinin hanesi belirlenecek ve 2 yeni hane oluşacak.')).toBeVisible();
  await expect(page.getByText('1 kişinin adresinde mahalle, sokak veya kapı numarası yok.')).toBeVisible();
  await inspect(page, 'preview');
  await inDialog(page, 'Haneleri oluştur').click();
  await expect(page.locator('.figure')).toHaveText(['2', '3', '1']);
  await inspect(page, 'households');

  await page.getByRole('link', { name: '2 kişilik' }).click();
  await expect(page.getByText('1 kişinin hanesi bilinmiyor')).toBeVisible();
  await page.getByRole('link', { name: 'Ayşe Kaya' }).click();
  const members = page.locator('app-record-household').getByRole('listitem');
  await expect(members).toHaveText([/Mehmet Kaya\s*\d+ yaşında/, /Ayşe Kaya/]);
  await button(page, 'Haneye kişi ekle').click();
  await page.getByRole('dialog').getByRole('combobox').fill('emine');
  await page.getByRole('option', { name: 'Emine Er' }).click();
  await expect(page.getByText('başka bir hanede kayıtlı')).toBeVisible();
  await inDialog(page, 'Ekle').click();
  await expect(members).toHaveCount(3);
  await inspect(page, 'card');
  await inspectOnPhone(page, 'card');
  await button(page, 'Haneden çıkar: Emine Er').click();
  await expect(members).toHaveCount(2);

  await page.getByRole('link', { name: 'Bu hanede yeni kayıt' }).click();
  const address = page.getByLabel('Adres', { exact: true });
  await expect(address).toHaveValue('Gül Sk. No:1/1');
  await page.getByLabel('Ad', { exact: true }).fill('Deniz');
  await button(page, 'Kaydet').click();
  await expect(members).toHaveText([/Mehmet/, /Ayşe/, /Deniz/]);

  await page.getByRole('link', { name: 'Düzenle' }).click();
  await address.fill('Lale Sk. No:2/5');
  await button(page, 'Kaydet').click();
  await expect(page.getByRole('dialog')).toContainText('Hanedeki diğer kişiler: Mehmet Kaya, Ayşe Kaya');
  await inspect(page, 'question');
  await inDialog(page, 'Kaydet').click();
  await expect(members).toHaveCount(3);
  const filter = { field: 'address', operator: 'startsWith', value: 'Lale' };
  expect((await admin.post('/query', { filter })).total).toBe(3);

  await page.goto('/reports/new?groupBy=neighbourhood');
  await choose(page, 'Hesaplama', 'Hane sayısı');
  await expect(page.getByText('2 kişinin hanesi bilinmiyor')).toBeVisible();
  await inspect(page, 'report');
});
