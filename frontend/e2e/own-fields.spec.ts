import type { Page } from '@playwright/test';
import { ayse, scan } from '../../backend/test/duplicates/residents.js';
import {
  button,
  choose,
  expect,
  inDialog,
  inspect,
  inspectOnPhone,
  previewFile,
  signIn,
  test,
  type TestTenant,
} from './support/index.js';

const AID_LIST = [
  'Adı;Soyadı;Gelir;Engel Oranı;Yardım Türü;Başvuru Tarihi;Kirada mı',
  'Hacer;Mert;26.579,50 TL;%40;Gıda, KÖMÜR;18.11.2026;Hayır',
  'Ramazan;Çakır;4.955,50;;Gıda;13.04.2026;E',
  'Oya;Su;bilinmiyor gibi;%60;Kömür, Nakdi;14.05.2026;Evet',
  ...Array.from(
    { length: 20 },
    (_, n) => `Ali;Er ${'abcdefghijklmnopqrst'[n]};${n + 1}00,25;;Gıda, Nakdi;20.01.2026;hayir`,
  ),
].join('\n');

const fact = (page: Page, label: string) => page.locator(`dt:text-is("${label}") + dd`).first();
const input = (page: Page, label: string) => page.getByRole('textbox', { name: label, exact: true });
const addField = (tenant: TestTenant, label: string, type: string, choices?: string[]) =>
  tenant.admin.post('/fields', { label, type, choices });

async function fromMenu(page: Page, field: string, action: string) {
  await button(page, `İşlemler: ${field}`).click();
  await page.getByRole('menuitem', { name: action }).click();
}

test("turns an aid list's columns into fields, and sorts the list by one", async ({ page, tenant }) => {
  await addField(tenant, 'Kiracı', 'boolean');
  const { id } = await previewFile(tenant.admin, AID_LIST);
  await page.goto(`/imports/${id}`);
  await expect(page.getByText('Şu sütunlar aktarılmayacak: Gelir, Engel Oranı')).toBeVisible();
  await inspect(page, 'suggested');

  await choose(page, 'Kirada mı sütununun alanı', 'Kiracı');
  await button(page, 'Önerilen 4 alanı ekle').click();
  await expect(page.getByRole('cell', { name: '26.579,50' })).toBeVisible();
  await expect(page.getByRole('checkbox', { name: /Hassas ?: Engel Oranı/ })).toBeChecked();
  await input(page, 'Yeni alanın adı: Gelir').fill('Aylık Gelir');
  await page.keyboard.press('Tab');
  await choose(page, 'Yeni alanın türü: Başvuru Tarihi', 'Metin');
  await page.getByRole('checkbox', { name: /Hassas ?: Yardım Türü/ }).check();
  await expect(button(page, 'İçe aktar')).toBeEnabled();
  await inspect(page, 'accepted');
  await inspectOnPhone(page, 'accepted');
  await button(page, 'İçe aktar').click();
  await expect(fact(page, 'Eklenen')).toHaveText('23');
  expect((await tenant.admin.get('/fields')).items.filter((field: any) => !field.builtIn)).toMatchObject([
    { label: 'Kiracı', type: 'boolean' },
    { label: 'Aylık Gelir', type: 'number', sensitive: false },
    { label: 'Engel Oranı', type: 'number', sensitive: true },
    { label: 'Yardım Türü', type: 'choices', sensitive: true },
    { label: 'Başvuru Tarihi', type: 'text' },
  ]);

  await page.getByRole('link', { name: 'Sakinler', exact: true }).click();
  await button(page, 'Sütunlar').click();
  for (const name of ['Kiracı', 'Aylık Gelir', 'Engel Oranı'])
    await page.getByRole('checkbox', { name }).check();
  await inDialog(page, 'Uygula').click();
  await button(page, 'Aylık Gelir').click();
  await expect(page.getByRole('row').nth(1)).toContainText(/Hacer.*Hayır\s*26\.579,50\s*40/s);

  await page.goto('/anomalies?type=unreadable_value');
  await expect(page.getByRole('row', { name: /Oya Su/ })).toContainText('Aylık Gelir: bilinmiyor gibi');
  await button(page, /^Düzelt ?: Oya Su/).click();
  await expect(page.getByText('Dosyadaki “bilinmiyor gibi” değeri okunamadı.')).toBeVisible();
  await input(page, 'Aylık Gelir').fill('1.250');
  await inDialog(page, 'Kaydet').click();
  await expect(page.getByText('Bu türde açık sorun kalmadı')).toBeVisible();
  expect((await tenant.admin.get('/citizens?q=oya')).items[0].custom.own_aylik_gelir).toBe(1250);
});

test('edits a value of each type, through a conflict, and shows it in the history', async ({
  page,
  tenant,
  faults,
}) => {
  await addField(tenant, 'Gelir', 'number');
  await addField(tenant, 'Başvuru', 'date');
  await addField(tenant, 'Kirada', 'boolean');
  await addField(tenant, 'Konut', 'choice', ['Daire', 'Gecekondu']);
  await addField(tenant, 'Yardım', 'choices', ['Gıda', 'Kömür', 'Nakdi']);
  await addField(tenant, 'Açıklama', 'text');
  const { id } = await tenant.admin.post('/citizens', { givenName: 'Oya', custom: { own_gelir: 1000 } });
  await page.goto(`/citizens/${id}/edit`);
  await expect(input(page, 'Gelir')).toHaveValue('1.000');
  await input(page, 'Gelir').fill('çok');
  await input(page, 'Başvuru').fill('01.03.2030');
  await page.locator('app-citizen-field', { hasText: 'Başvuru' }).getByRole('button').click();
  await page.getByRole('dialog').getByText('15', { exact: true }).click();
  await choose(page, 'Kirada', 'Hayır');
  await choose(page, 'Konut', 'Daire');
  await page.getByRole('combobox', { name: 'Yardım' }).press('Enter');
  for (const name of ['Nakdi', 'Gıda']) await page.getByRole('option', { name }).click();
  await page.keyboard.press('Escape');
  await button(page, 'Kaydet').click();
  await expect(page.getByText('Bir sayı yazın, örneğin 26.579,50.')).toBeVisible();

  faults.allow(/409/);
  await tenant.admin.patch(`/citizens/${id}`, {
    version: 1,
    custom: { own_gelir: 2000.5, own_aciklama: '<b>Acil</b>' },
  });
  await input(page, 'Gelir').fill('26.579,50');
  await button(page, 'Kaydet').click();
  await expect(page.getByText('forma işlendi: Açıklama.')).toBeVisible();
  await page.getByRole('radio', { name: 'Diğer kullanıcınınki: 2.000,50' }).check();
  await expect(input(page, 'Gelir')).toHaveValue('2.000,50');
  await page.getByRole('radio', { name: 'Sizinki: 26.579,50' }).check();
  await inspect(page, 'conflict');
  await button(page, 'Kaydet').click();

  await expect(fact(page, 'Yardım')).toHaveText('Gıda, Nakdi');
  await expect(page.locator('app-record-history li').first()).toContainText(
    /Gelir\s*2\.000,50\s*26\.579,50.*15\.03\.2030.*Hayır/s,
  );
  expect((await tenant.admin.get(`/citizens/${id}`)).custom).toEqual({
    own_gelir: 26579.5,
    own_basvuru: '2030-03-15',
    own_kirada: false,
    own_konut: 'Daire',
    own_yardim: ['Gıda', 'Nakdi'],
    own_aciklama: '<b>Acil</b>',
  });
  await inspect(page, 'record');
  await inspectOnPhone(page, 'record');

  await page.goto('/audit');
  await page
    .getByRole('row', { name: /düzenledi|değiştirdi/ })
    .first()
    .getByRole('button')
    .last()
    .click();
  await expect(
    page.locator('app-event-details').getByRole('row', { name: 'Gelir 2.000,50 26.579,50' }),
  ).toBeVisible();
});

test('adds, renames, reorders, retires and restores fields, and joins choices', async ({ page, tenant }) => {
  await page.goto('/fields');
  await expect(page.getByText('Henüz kendi alanınız yok')).toBeVisible();
  await button(page, 'Alan ekle').click();
  await input(page, 'Alan adı').fill('Yardım');
  await choose(page, 'Tür', 'Çoklu seçim');
  await input(page, 'Seçenekler').fill('Gıda\nErzak\n\nKömür');
  await inspect(page, 'add');
  await inDialog(page, 'Kaydet').click();
  await expect(page.getByRole('cell', { name: 'Gıda, Erzak, Kömür' })).toBeVisible();
  const { id } = await tenant.admin.post('/citizens', {
    givenName: 'Oya',
    custom: { own_yardim: ['Erzak', 'Kömür'] },
  });
  await addField(tenant, 'Oran', 'number');

  await fromMenu(page, 'Yardım', 'Seçenekler');
  await input(page, 'Yeni seçenek').fill('Nakdi');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('checkbox', { name: 'Nakdi' })).toBeVisible();
  await button(page, 'Adını değiştir: Kömür').click();
  await input(page, 'Yeni ad').fill('Yakacak');
  await inDialog(page, 'Kaydet').click();
  await expect(page.getByRole('checkbox', { name: 'Yakacak' })).toBeVisible();
  for (const name of ['Gıda', 'Erzak']) await page.getByRole('checkbox', { name }).check();
  await inspectOnPhone(page, 'choices');
  await button(page, 'İşaretlileri birleştir').click();
  await page.getByRole('menuitem', { name: '“Gıda” adıyla' }).click();
  await inDialog(page, 'Birleştir').click();
  await expect(page.getByRole('checkbox')).toHaveCount(3);
  await inDialog(page, 'Kapat').click();
  expect((await tenant.admin.get(`/citizens/${id}`)).custom).toEqual({ own_yardim: ['Gıda', 'Yakacak'] });

  await fromMenu(page, 'Oran', 'Düzenle');
  await input(page, 'Alan adı').fill('Engel Oranı');
  await page.getByRole('checkbox', { name: 'Hassas bilgi' }).check();
  await inDialog(page, 'Kaydet').click();
  await button(page, 'Yukarı taşı: Engel Oranı').click();
  await expect(page.getByRole('rowheader')).toHaveText([/Engel Oranı\s+Hassas/, 'Yardım']);
  await fromMenu(page, 'Yardım', 'Kullanımdan kaldır');
  await inDialog(page, 'Kullanımdan kaldır').click();
  await expect(page.getByRole('rowheader')).toHaveCount(1);
  await button(page, /^Yeniden kullan ?: Yardım/).click();
  await expect(page.getByRole('rowheader')).toHaveCount(2);

  await signIn(page, (await tenant.addUser('editor')).email);
  await page.reload();
  await expect(button(page, 'Alan ekle')).toBeVisible();
  await button(page, 'İşlemler: Yardım').click();
  await expect(page.getByRole('menuitem')).toHaveText(['Seçenekler']);
});

test('makes a field of an extra column, changes its type, and undoes that', async ({ page, tenant }) => {
  const add = (givenName: string, Gelir: string) =>
    tenant.admin.post('/citizens', { givenName, extra: { Gelir, Not: 'Aranacak' } });
  const [oya, nur] = [
    await add('Oya', '26.579,50 TL'),
    await add('Nur', '4.955,50'),
    await add('Ali', 'düzensiz'),
  ];
  await page.goto('/fields');
  await button(page, /^Alana dönüştür ?: Gelir/).click();
  await choose(page, 'Tür', 'Metin');
  await expect(page.getByText('3 kaydın değeri dönüştürülecek.')).toBeVisible();
  await inDialog(page, 'Alana dönüştür').click();
  await expect(page.getByText('3 kayıt değişti.')).toBeVisible();
  await expect(button(page, /^Alana dönüştür ?: Gelir/)).toHaveCount(0);

  await fromMenu(page, 'Gelir', 'Türünü değiştir');
  await expect(page.getByRole('dialog')).toContainText(/2 kaydın değeri dönüştürülecek.*düzensiz/s);
  await inspect(page, 'type');
  await inDialog(page, 'Türünü değiştir').click();
  await expect(page.getByRole('cell', { name: 'Sayı' })).toBeVisible();
  expect((await tenant.admin.get(`/citizens/${oya.id}`)).custom).toEqual({ own_gelir: 26579.5 });

  const { version } = await tenant.admin.get(`/citizens/${nur.id}`);
  await tenant.admin.patch(`/citizens/${nur.id}`, { version, custom: { own_gelir: 5000 } });
  await button(page, /^Geri al ?: Alan türünü/).click();
  await inDialog(page, 'Geri al').click();
  await expect(page.getByRole('cell', { name: 'Metin' })).toBeVisible();
  expect((await tenant.admin.get(`/citizens/${oya.id}`)).custom).toEqual({ own_gelir: '26.579,50 TL' });
  await inspect(page, 'fields');
  await inspectOnPhone(page, 'fields');
  await button(page, 'Dokunulmayanları gör').click();
  await expect(page.getByRole('dialog').getByRole('rowheader')).toHaveText(['Nur']);
  await inspect(page, 'left');
});

test('chooses between own values in a merge', async ({ page, tenant }) => {
  await addField(tenant, 'Gelir', 'number');
  await addField(tenant, 'Kirada', 'boolean');
  await tenant.admin.post('/citizens', { ...ayse, custom: { own_gelir: 1000.5 } });
  await tenant.admin.post('/citizens', { ...ayse, custom: { own_gelir: 2500, own_kirada: false } });
  await scan(tenant.admin);
  await page.goto('/duplicates');
  await page.getByRole('radio', { name: /^Gelir, .* 1\.000,50/ }).check();
  await inspect(page, 'merge');
  await page.keyboard.press('b');
  await expect(page.getByRole('option')).toHaveCount(0);
  expect((await tenant.admin.get('/citizens')).items).toMatchObject([
    { custom: { own_gelir: 1000.5, own_kirada: false } },
  ]);
});
