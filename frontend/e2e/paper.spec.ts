import type { Page } from '@playwright/test';
import { button, chooseFromMenu, expect, importFile, inspect, openedTab, test } from './support/index.js';

test.use({ viewport: { width: 1280, height: 720 }, colorScheme: 'dark' });

/** Prints the tab to a PDF among the test's results, and counts its pages. */
async function printedPages(tab: Page, name: string) {
  const pdf = await tab.pdf({ path: test.info().outputPath(`${name}.pdf`), preferCSSPageSize: true });
  return pdf.toString('latin1').match(/\/Type \/Page\b/g)!.length;
}

test('prints a signature sheet of the old who live alone, in walking order', async ({ page, tenant }) => {
  const doors = Array.from({ length: 55 }, (_, index) => 55 - index);
  await importFile(
    tenant.admin,
    [
      'Ad;Soyad;Doğum Tarihi;Telefon;Mahalle;Adres;Hane No',
      ...doors.map(
        (door) => `Şükrü;Çağlı;01.02.1940;0532 111 22 3${door % 2};Akdere;Işık Sok. No: ${door};${door}`,
      ),
      'Eşli;Arı;01.02.1940;;Akdere;Gül Sok. No: 1;60',
      'Genç;Arı;01.02.1990;;Akdere;Gül Sok. No: 1;60',
      'Uzak;Ak;01.02.1940;;Zafer;Gül Sok. No: 2;61',
    ].join('\n'),
  );
  await page.goto('/citizens');
  await page.getByRole('searchbox').fill('Akdere mahallesinde yalnız yaşayan 65 yaş üstü kişiler');
  await page.keyboard.press('Enter');
  await expect(page.getByText('55 kayıt')).toBeVisible();
  await page.getByText('Adres sırasıyla').click();
  await expect(page).toHaveURL(/walkingOrder/);
  await page.emulateMedia({ media: 'print' });
  await expect(page.getByRole('navigation', { name: 'Ana menü' })).toBeHidden();
  await expect(button(page, 'Sütunlar')).toBeHidden();
  await page.emulateMedia({ media: null });
  const choose = (item: string) => chooseFromMenu(page, 'Yazdır', item);

  const sheet = await openedTab(page, () => choose('imza listesi'));
  await sheet.getByLabel('Başlık').fill('Yaşlı ziyareti');
  await sheet.getByRole('checkbox', { name: 'İmza sütunu ekle' }).check();
  await expect(sheet.locator('app-letterhead')).toContainText(/Yaşlı ziyareti.*Akdere.*55 kayıt/);
  await expect(sheet.getByRole('columnheader').last()).toHaveText('İmza');
  await expect(sheet.getByRole('cell', { name: 'Işık Sok' })).toHaveText(
    doors.toReversed().map((door) => `Işık Sok. No: ${door}`),
  );
  await inspect(sheet, 'sheet');
  expect(await printedPages(sheet, 'sheet')).toBe(3);

  const labels = await openedTab(page, () => choose('Adres etiketleri'));
  await expect(labels.locator('address').first()).toHaveText(/Şükrü Çağlı\s*Akdere Mah. Işık Sok. No: 1/);
  expect(await printedPages(labels, 'labels')).toBe(3);

  await choose('Telefon numaralarını kopyala');
  await expect(page.getByRole('textbox', { name: 'Numaralar' })).toHaveValue('05321112231\n05321112230');
});

test('prints a cross table, a person’s page and the reply to a request', async ({ page, tenant }) => {
  const { admin } = tenant;
  const person = { givenName: 'Ayşe', familyName: 'Işık', gender: 'female', neighbourhood: 'Akdere' };
  const { id } = await admin.post('/citizens', person);
  const request = await admin.post('/privacy/requests', { kind: 'erasure', applicant: 'Ayşe Işık' });
  await admin.post(`/privacy/requests/${request.id}/close`, {
    outcome: 'refused',
    reasons: '<b>Dava</b> sürüyor',
  });

  await page.goto('/reports/new?groupBy=neighbourhood,gender');
  const report = await openedTab(page, () => button(page, 'Yazdır').click());
  await expect(report.getByRole('row')).toHaveText([/Kadın.*Toplam/, /1\s*Akdere.*1/, /Toplam.*1/]);
  expect(await printedPages(report, 'report')).toBe(1);

  await page.goto(`/citizens/${id}`);
  const record = await openedTab(page, () => page.getByRole('link', { name: 'Yazdır' }).click());
  await expect(record.getByRole('row', { name: 'Mahalle' })).toContainText('Akdere');
  expect(await printedPages(record, 'person')).toBe(1);

  await page.goto('/privacy');
  const letter = await openedTab(page, () => page.getByRole('link', { name: 'Cevap yazısı' }).click());
  await expect(letter.getByRole('article')).toContainText(/Sayın Ayşe Işık.*reddedilmiştir.*<b>Dava<\/b>/);
  expect(await printedPages(letter, 'letter')).toBe(1);
});
