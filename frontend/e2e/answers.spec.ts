import { button, expect, expectAccessible, importFile, openedTab, test } from './support/index.js';

const REGISTER = `Adı;Soyadı;Cinsiyet;Doğum Tarihi;İl;İlçe;Mahalle
Hacer;Mertoğlu;K;01.02.1941;Ankara;Mamak;Akdere
Elif;Kaya;K;03.04.1995;Ankara;Mamak;Akdere
Ali;Kaya;E;05.06.1985;Ankara;Mamak;Akdere
Zehra;Demir;K;07.08.2015;Ankara;Mamak;Misket`;

test('answers by rules in a sentence, and prints, opens and saves the result', async ({ page, tenant }) => {
  await importFile(tenant.admin, REGISTER);
  await page.goto('/citizens');
  await page.getByRole('searchbox').fill('mahallelere göre yaş ortalaması');
  await page.getByRole('searchbox').press('Enter');
  await page.getByRole('link', { name: 'Rapor olarak aç' }).click();
  await expect(page.getByText('Yaş (ortalama)').first()).toBeVisible();

  await button(page, 'Asistan').click();
  const answer = page.locator('app-chat-message').last();
  async function ask(text: string, words: string) {
    await page.getByRole('textbox', { name: 'Sorunuz' }).fill(text);
    await page.keyboard.press('Enter');
    await expect(answer).toContainText(words);
    await expect(button(page, 'Gönder')).toBeVisible();
  }

  await ask('Nasıl içe aktarırım?', 'dosyanızı yükleyin');
  await expect(answer.getByRole('link', { name: 'Sayfayı aç' })).toHaveAttribute('href', '/imports');

  await ask("Akdere'nin yüzde kaçı kadın?", '%66,7');
  await answer.getByRole('link', { name: 'Listede aç' }).click();
  await expect(page.locator('app-citizen-table tbody tr')).toHaveCount(2);

  await ask('En çok kadın hangi mahallede?', 'mahalle: Akdere (2)');
  await expect(answer.locator('.chip')).toContainText([
    'Cinsiyet: Kadın',
    'Durum: Aktif',
    'Gruplama: Mahalle',
  ]);
  await expectAccessible(page);
  const printout = await openedTab(page, () => answer.getByRole('button', { name: 'Yazdır' }).click());
  await expect(printout.getByRole('row')).toContainText([/Akdere\s*2/, /Misket\s*1/]);
  await printout.close();

  await answer.getByRole('button', { name: 'Kaydet' }).click();
  await page.getByRole('textbox', { name: 'Raporun adı' }).fill('Kadınlar');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('heading', { name: 'Kadınlar' })).toBeVisible();
  expect(await tenant.admin.all('/reports')).toMatchObject([
    { groupBy: ['neighbourhood'], orderBy: [{ by: 0 }] },
  ]);
});
