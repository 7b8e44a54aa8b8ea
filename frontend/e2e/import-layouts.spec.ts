import * as XLSX from '@e965/xlsx';
import type { Page } from '@playwright/test';
import { button, choose, expect, expectAccessible, importFile, inDialog, test } from './support/index.js';

const figure = (page: Page, label: string) => page.locator(`dt:text-is("${label}") + dd`);
const cells = (page: Page, name: string) => page.getByRole('cell', { name, exact: true });

test('reads pasted rows as they were laid out, and updates by record number', async ({ page, tenant }) => {
  await importFile(tenant.admin, 'Sicil No;Ad;Soyad\nS1;Ali;Er');
  const rows = [
    ['Sicil No', 'Adı', 'Soyadı', 'Doğum Günü', 'Doğum Ayı', 'Doğum Yılı', 'Mesleği', 'Büyükleri'],
    ['S1', 'Ali', 'Er', '4', '3', '1985', 'Terzi', 'Hasan / Emine'],
    ['S2', 'Nur', 'Ak', '5', '6', '1990', 'aynı', 'Veli / Hacer'],
  ];
  await page.goto('/imports');
  await expect(page.getByText('Ctrl+V')).toBeVisible();
  await page.context().grantPermissions(['clipboard-write']);
  await page.evaluate(
    (text) => navigator.clipboard.writeText(text),
    rows.map((row) => row.join('\t')).join('\r\n'),
  );
  await page.keyboard.press('ControlOrMeta+V');

  await expect(cells(page, '04.03.1985')).toBeVisible();
  const ditto = page.getByRole('switch', { name: 'Denden işaretlerini doldur' });
  await expect(cells(page, 'Terzi')).toHaveCount(2);
  await ditto.click();
  await expect(cells(page, 'Terzi')).toHaveCount(1);
  await ditto.click();
  await expect(cells(page, 'Terzi')).toHaveCount(2);

  await button(page, 'Doğum Tarihi: parça 1/3').click();
  await choose(page, '1. Sütun', 'Doğum Ayı');
  await expectAccessible(page);
  await inDialog(page, 'Uygula').click();
  await expect(cells(page, '03.04.1985')).toBeVisible();

  await choose(page, 'Büyükleri sütununun alanı', 'Birleştir ya da ayır…');
  await page.getByRole('radio', { name: 'Tek bir sütun birkaç alanı içerir' }).check();
  await choose(page, '1. Alan', 'Baba Adı');
  await inDialog(page, 'Uygula').click();
  await expect(page.getByText('En az iki alan seçin.')).toBeVisible();
  await choose(page, '2. Alan', 'Anne Adı');
  await inDialog(page, 'Uygula').click();
  await expect(cells(page, 'Emine')).toBeVisible();

  await expect(figure(page, 'Eklenecek')).toHaveText('2');
  await page.getByRole('checkbox', { name: /^Kayıtları sicil numarasıyla eşleştir/ }).check();
  await page.getByRole('radio', { name: /^Güncelle/ }).check();
  await expect(figure(page, 'Güncellenecek')).toHaveText('1');
  await expectAccessible(page);
  await button(page, 'İçe aktar').click();
  await expect(figure(page, 'Güncellenen')).toHaveText('1');
  expect(await tenant.admin.all('/citizens?sort=createdAt')).toMatchObject([
    { givenName: 'Ali', birthDate: '1985-04-03', fatherName: 'Hasan', motherName: 'Emine' },
    { givenName: 'Nur', occupation: 'Terzi', motherName: 'Hacer' },
  ]);
});

test('imports all sheets in one go, with their names as a field', async ({ page, tenant }) => {
  const workbook = XLSX.utils.book_new();
  const header = ['Adı', 'Soyadı'];
  const sheets = {
    Terzi: [header, ['Ali', 'Er'], ['Can', 'Su']],
    Kasap: [header, ['Nur', 'Ak']],
    Sayfa3: [],
  };
  for (const [name, rows] of Object.entries(sheets)) {
    XLSX.utils.book_append_sheet(workbook, XLSX.utils.aoa_to_sheet(rows), name);
  }
  const buffer = XLSX.write(workbook, { type: 'buffer', bookType: 'xlsx' }) as Buffer;
  await page.goto('/imports');
  await page
    .locator('input[type=file]')
    .setInputFiles({ name: 'esnaf.xlsx', mimeType: 'application/zip', buffer });

  await expect(figure(page, 'Eklenecek')).toHaveText('2');
  await choose(page, 'Sayfa', 'Bütün sayfalar birlikte');
  await expect(figure(page, 'Eklenecek')).toHaveText('3');
  await choose(page, 'Sayfa adı sütununun alanı', 'Meslek');
  await expect(cells(page, 'Terzi')).toHaveCount(2);
  await button(page, 'İçe aktar').click();
  await expect(figure(page, 'Eklenen')).toHaveText('3');
  const records = await tenant.admin.all('/citizens?sort=createdAt');
  expect(records.map(({ occupation }) => occupation)).toEqual(['Terzi', 'Terzi', 'Kasap']);
});
