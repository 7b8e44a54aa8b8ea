import { text } from 'node:stream/consumers';
import {
  button,
  choose,
  expect,
  expectAccessible,
  inDialog,
  inspect,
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
  const question = page.getByRole('searchbox');
  await page.goto('/citizens');

  await question.fill("Çankaya'da oturan köpeği olan kadınlar");
  await question.press('Enter');
  await expect(names).toHaveText(['Ayşe', 'Berna']);
  await expect(page.getByText('Anlaşılamayan sözcükler: “köpeği”')).toBeVisible();
  await expect(page.getByText('Kurallarla hazırlandı')).toBeVisible();
  await expectAccessible(page);

  await button(page, 'İlçe: Çankaya').click();
  await expect(page.getByRole('checkbox', { name: 'Çankaya (2)' })).toBeChecked();
  await page.getByRole('checkbox', { name: 'Mamak (2)' }).check();
  await button(page, 'Uygula').click();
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

test('a report is banded, measured, sorted and limited, and says why it can no longer run', async ({
  page,
  tenant,
}) => {
  const { admin } = tenant;
  const income = await admin.post('/fields', { label: 'Gelir', type: 'number' });
  const renting = await admin.post('/fields', { label: 'Kirada', type: 'boolean' });
  for (const [givenName, amount, rents] of [
    ['Ayşe', 1500.5, true],
    ['Berna', 900, false],
    ['Can', 2600, true],
    ['Davut', 2800, true],
    ['Ece', 9000, false],
  ]) {
    await admin.post('/citizens', { givenName, custom: { [income.key]: amount, [renting.key]: rents } });
  }
  const rows = page.getByRole('table').locator('tbody tr');
  const fill = async (label: string, text: string) => {
    await page.getByLabel(label).fill(text);
    await page.keyboard.press('Enter');
  };

  await page.goto(`/reports/new?columns=givenName,${income.key}`);
  await choose(page, 'Sıralama', 'Gelir');
  await choose(page, 'Yön', 'Azalan (Z–A, 9–0)');
  await fill('En çok kaç satır', '2');
  await expect(rows).toHaveText([/Ece\s*9\.000/, /Davut\s*2\.800/]);

  await choose(page, 'Gruplama', 'Gelir');
  await fill('Aralık genişliği', '2.000');
  await choose(page, 'Hesaplama', 'Oran (%)');
  await page.getByRole('group', { name: 'Kimlerin oranı?' }).getByRole('button').click();
  await choose(page, 'Alan', 'Kirada');
  await page.getByRole('checkbox', { name: 'Evet (3)' }).check();
  await button(page, 'Uygula').click();
  await button(page, 'Hesaplama ekle').click();
  await choose(page, 'Sıralama', 'Oran (%) – Kirada: Evet');
  const expected = [/2000–<4000\s*%100\s*5\.400,00/, /0–<2000\s*%50\s*2\.400,50/, /Tümü\s*%60\s*16\.800,50/];
  await expect(rows).toHaveText(expected);
  await inspect(page, 'measures');

  await button(page, 'Kaydet').click();
  await fill('Rapor adı', 'Kiracılar');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Kiracılar');
  await page.reload();
  await expect(rows).toHaveText(expected);
  const id = page.url().split('/').at(-1);
  expect(await admin.post(`/reports/${id}/export`, { withTotals: true })).toContain(
    '\r\n0–<2000;50;2400,5\r\nTümü;60;16800,5',
  );
  await page.getByRole('link', { name: /^0–<2000, Oran/ }).click();
  await expect(page.getByRole('rowheader')).toHaveText(['Ayşe']);

  await admin.post(`/fields/${renting.id}/retire`);
  await page.goto('/reports');
  await expect(page.getByText('“Kirada” alanı kullanımdan kaldırılmış')).toBeVisible();
  await page.getByRole('link', { name: 'Kiracılar' }).click();
  await expect(page.getByText('Bu alanı yukarıda değiştirin')).toBeVisible();
  await inspect(page, 'cannot-run');
  await button(page, 'Bu hesaplamayı kaldır').first().click();
  await expect(rows.last()).toHaveText(/Toplam\s*16\.800,50/);
});

test('a report that was saved with only a sort field opens in that order', async ({ page, tenant }) => {
  await addResidents(tenant);
  const { id } = await tenant.admin.post('/reports', {
    name: 'Yaşa göre',
    columns: ['givenName'],
    sort: 'birthDate',
  });
  await page.goto(`/reports/${id}`);
  await expect(page.getByRole('cell')).toHaveText(['Davut', 'Ayşe', 'Çağla', 'Berna']);
  await expect(page.getByRole('combobox', { name: 'Sıralama' }).first()).toHaveText('Doğum Tarihi');
  await expect(page.getByText('Kaydedilmedi')).toBeHidden();
});

test('dates go by month or year, and a bar of an average leads to its residents', async ({
  page,
  tenant,
}) => {
  const { key } = await tenant.admin.post('/fields', { label: 'Bakiye', type: 'number' });
  for (const [givenName, birthDate, amount] of [
    ['Ayşe', '1990-03-01', -300],
    ['Berna', '1990-04-02', -100],
    ['Can', '1991-04-02', 50],
  ]) {
    await tenant.admin.post('/citizens', { givenName, birthDate, custom: { [key]: amount } });
  }
  await page.goto('/reports/new');
  await choose(page, 'Gruplama', 'Doğum Tarihi');
  await expect(page.getByRole('rowheader')).toHaveText(['Mart 1990', 'Nisan 1990', 'Nisan 1991', 'Toplam']);
  await choose(page, 'Dönem', 'Yıl');
  await choose(page, 'Hesaplama', 'Ortalama');
  await page.getByRole('radio', { name: 'Grafik' }).click();
  await expect(page.getByTitle('Bakiye (ortalama): -200')).toBeVisible();
  await inspect(page, 'negative');
  await page.getByTitle('Bakiye (ortalama): -200').click();
  await expect(page.getByRole('rowheader')).toHaveText([/Ayşe|Berna/, /Ayşe|Berna/]);
});
