import { text } from 'node:stream/consumers';
import {
  button,
  choose,
  expect,
  expectAccessible,
  inDialog,
  signIn,
  test,
  type TestTenant,
  validNationalId,
} from './support/index.js';

async function addResidents({ admin }: TestTenant) {
  const residents = [
    ['Ayşe', 'female', '1950-05-05', 'Çankaya'],
    ['Berna', 'female', '1990-05-05', 'Çankaya'],
    ['Çağla', 'female', '1955-05-05', 'Mamak'],
    ['Davut', 'male', '1940-05-05', 'Mamak'],
  ];
  for (const [index, [givenName, gender, birthDate, district]] of residents.entries()) {
    const nationalId = validNationalId(index);
    await admin.post('/citizens', { givenName, familyName: 'Işık', gender, birthDate, district, nationalId });
  }
}

test('a question becomes chips that can be edited', async ({ page, tenant }) => {
  await addResidents(tenant);
  const names = page.getByRole('rowheader');
  const question = page.getByRole('textbox', { name: 'Cümleyle arayın' });
  await page.goto('/citizens');

  await question.fill("Çankaya'da oturan köpeği olan kadınlar");
  await question.press('Enter');
  await expect(names).toHaveText(['Ayşe', 'Berna']);
  await expect(page.getByText('Anlaşılamayan sözcükler: “köpeği”')).toBeVisible();
  await expect(page.getByText('Kurallarla hazırlandı')).toBeVisible();
  await expectAccessible(page);

  await button(page, 'İlçe: Çankaya').click();
  await page.getByLabel('Değer').fill('Çankaya, Mamak');
  await page.getByLabel('Değer').press('Enter');
  await expect(names).toHaveText(['Ayşe', 'Berna', 'Çağla']);

  await button(page, 'Filtre ekle').click();
  await choose(page, 'Alan', 'Yaş');
  await button(page, 'Uygula').click();
  await expect(page.getByText('Aralığın en az bir ucunu doldurun.')).toBeVisible();
  await expectAccessible(page);
  await page.getByLabel('En az').fill('65');
  await button(page, 'Uygula').click();
  await expect(names).toHaveText(['Ayşe', 'Çağla']);

  await button(page, 'Filtreyi kaldır: Cinsiyet: Kadın').click();
  await expect(names).toHaveText(['Ayşe', 'Çağla', 'Davut']);

  await question.fill('emlak vergisi');
  await question.press('Enter');
  await expect(page.getByText('Hiçbir şey değiştirilmedi.')).toBeVisible();
  await expect(button(page, 'Yaş: 65 ve üzeri')).toBeVisible();
});

test('a report is described, saved, and leads to its residents', async ({ page, tenant }) => {
  await addResidents(tenant);
  await page.goto('/reports');
  await page.getByRole('link', { name: 'Yeni rapor' }).click();
  await page.getByRole('textbox', { name: 'Raporu tarif edin' }).fill('ilçelere göre kadın sayısı');
  await button(page, 'Hazırla').click();
  await expect(page.getByRole('img', { name: 'İlçe, Kişi Sayısı' })).toBeVisible();
  await page.getByRole('radio', { name: 'Tablo' }).click();
  await expectAccessible(page);

  await button(page, 'Kaydet').click();
  await page.getByLabel('Rapor adı').fill('İlçelerde kadınlar');
  await page.getByLabel('Rapor adı').press('Enter');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('İlçelerde kadınlar');

  await choose(page, 'İkinci gruplama', 'Durum');
  await page.getByRole('link', { name: 'Geri' }).click();
  await inDialog(page, 'Kaydetmeden çık').click();
  await expect(page).toHaveURL('/reports');

  await signIn(page, (await tenant.addUser('viewer')).email);
  await page.goto('/reports');
  await expect(page.getByRole('cell', { name: 'Cinsiyet: Kadın' })).toBeVisible();
  await expectAccessible(page);
  await page.getByRole('link', { name: 'İlçelerde kadınlar' }).click();
  await expect(page.getByText('3 kayıt, 2 grup')).toBeVisible();
  await expect(page.getByRole('button', { name: /Dışa aktar|Kaydet/ })).toHaveCount(0);
  await page.getByRole('link', { name: 'Çankaya: 2' }).click();
  await expect(page.getByRole('rowheader')).toHaveText(['Ayşe', 'Berna']);
});

test('full identity numbers are exported only with a purpose', async ({ page, tenant }) => {
  await addResidents(tenant);
  await page.goto('/reports/new?columns=nationalId,givenName');
  await button(page, 'Dışa aktar').click();
  await page.getByRole('radio', { name: 'CSV' }).check();
  await page.getByRole('checkbox', { name: 'açık olarak aktar' }).check();
  await button(page, 'İndir').click();
  await expect(page.getByText('Numaraların neden gerektiğini yazın.')).toBeVisible();
  await expectAccessible(page);

  await page.getByLabel('Aktarma amacı').fill('Sosyal yardım listesi');
  const downloading = page.waitForEvent('download');
  await button(page, 'İndir').click();
  const download = await downloading;
  expect(download.suggestedFilename()).toMatch(/^Sakinler [\d-]+\.csv$/);
  expect(await text(await download.createReadStream())).toContain(`\r\n${validNationalId(0)};Ayşe\r\n`);
});
