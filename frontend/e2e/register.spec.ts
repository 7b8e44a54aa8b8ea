import type { Page } from '@playwright/test';
import {
  button,
  expect,
  expectAccessible,
  importFile,
  inDialog,
  signIn,
  test,
  validNationalId,
} from './support/index.js';

const names = (page: Page) => page.getByRole('rowheader');
const field = (page: Page, name: string) => page.getByLabel(name, { exact: true });

test('finds, sorts and pages residents, and keeps all of it in the address', async ({ page, tenant }) => {
  const turkish = ['Ali', 'Çağla', 'Işık', 'İsmail', 'Murat', 'Ömer', 'Şule', 'Zeynep'];
  const lines = [
    ...turkish.map((givenName, index) => `${givenName};IŞIK;${validNationalId(index)}`),
    ...Array.from({ length: 95 }, (_, index) => `Deniz;Kaya;${validNationalId(100 + index)}`),
  ];
  await importFile(tenant.admin, ['Ad;Soyad;TC Kimlik No', ...lines].join('\n'));
  await page.goto('/citizens');
  await button(page, 'Sonraki sayfa').click();
  await expect(page.getByText('51–100 / 103')).toBeVisible();
  const secondPage = page.url();
  await button(page, 'Sonraki sayfa').click();
  await expect(names(page)).toHaveCount(3);
  await page.reload();
  await expect(page.getByText('101–103 / 103')).toBeVisible();
  await expectAccessible(page);
  await button(page, 'Önceki sayfa').click();
  await expect(page).toHaveURL(secondPage);

  const search = page.getByRole('searchbox', { name: 'Ad, kimlik no' });
  await search.fill('isik');
  await expect(page.getByText('1–8 / 8')).toBeVisible();
  await button(page, 'Ad').click();
  await expect(page).toHaveURL(/sort=givenName/);
  await expect(names(page)).toHaveText(turkish);
  await button(page, 'Ad').click();
  await expect(names(page)).toHaveText(turkish.toReversed());

  await page.getByRole('link', { name: 'Ömer IŞIK' }).click();
  await page.getByRole('link', { name: 'Geri' }).click();
  await expect(search).toHaveValue('isik');
  await expect(names(page)).toHaveText(turkish.toReversed());

  await search.fill(validNationalId(4));
  await expect(names(page)).toHaveText(['Murat']);
  expect(page.url()).not.toContain(validNationalId(4));

  await search.fill('zeynap');
  await button(page, 'Zeynep IŞIK').click();
  await expect(names(page)).toHaveText(['Zeynep']);

  await page.goto('/citizens?filter={broken');
  await button(page, 'Tüm kayıtları göster').click();
  await expect(page.getByText('1–50 / 103')).toBeVisible();
});

test('adds a record, reveals its number, keeps notes, and brings it back from the bin', async ({
  page,
  tenant,
}) => {
  const [taken, free] = [validNationalId(1), validNationalId(2)];
  await tenant.admin.post('/citizens', { nationalId: taken });
  await page.goto('/citizens/new');
  await field(page, 'T.C. Kimlik No').fill('10000000147');
  await field(page, 'Ad').fill('Ayşe');
  await expect(page.getByText('Bu numara geçerli değil')).toBeVisible();
  await field(page, 'Soyad').fill('<b>{{name}}</b>');
  await field(page, 'Doğum Tarihi').fill('1.1.1990');
  for (const [name, typed, option] of [
    ['İl', 'ank', 'Ankara'],
    ['İlçe', 'cank', 'Çankaya'],
    ['Mahalle', 'kizil', /Kızılay/],
  ] as const) {
    await page.getByRole('combobox', { name, exact: true }).fill(typed);
    await page.getByRole('option', { name: option }).click();
  }
  await field(page, 'T.C. Kimlik No').fill(taken);
  await button(page, 'Kaydet').click();
  await expect(page.getByRole('link', { name: 'O kaydı aç' })).toBeVisible();
  await expectAccessible(page);
  await field(page, 'T.C. Kimlik No').fill(free);
  await button(page, 'Kaydet').click();

  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Ayşe <b>{{name}}</b>');
  await expect(page.getByText('01.01.1990').first()).toBeVisible();
  await expect(page.getByText(free)).toHaveCount(0);
  await button(page, 'Göster').click();
  await button(page, 'Başvuru işlemi').click();
  await page.getByRole('dialog').getByRole('button', { name: 'Göster' }).click();
  await expect(page.getByText(free)).toBeVisible();

  await field(page, 'Yeni not').fill('Evrak eksik');
  await page.getByRole('link', { name: 'Genel bakış' }).click();
  await inDialog(page, 'Vazgeç').click();
  await button(page, 'Notu ekle').click();
  await button(page, 'Notu düzenle').click();
  await field(page, 'Not').fill('Evrak tamam');
  await button(page, 'Kaydet').click();
  await button(page, 'Notu sil').click();
  await expect(page.getByText('Bu kayıtta not yok.')).toBeVisible();
  await page.getByText('Geri al', { exact: true }).click();
  await expect(page.getByText('Evrak tamam')).toBeVisible();
  await expectAccessible(page);

  await button(page, 'Sil').click();
  await expect(page.getByText('Ayşe <b>{{name}}</b> çöp kutusuna taşındı.')).toBeVisible();
  await page.getByRole('link', { name: 'Çöp kutusu' }).click();
  await page.getByRole('button', { name: /^Geri yükle ?: Ayşe/ }).click();
  await expect(page.getByText('Çöp kutusu boş')).toBeVisible();
  const { items } = await tenant.admin.get('/citizens?q=ayse');
  expect(items).toMatchObject([{ birthDate: '1990-01-01', province: 'Ankara', district: 'Çankaya' }]);
});

test("keeps both people's work when two edit one record", async ({ page, tenant }) => {
  const { id, version } = await tenant.admin.post('/citizens', {
    givenName: 'Ali',
    nationalId: validNationalId(1),
    extra: { 'Kan grubu': 'A' },
  });
  await page.goto(`/citizens/${id}/edit`);
  await field(page, 'Meslek').fill('Terzi');
  await field(page, 'Soyad').fill('Demir');
  await field(page, 'Kan grubu').fill('B');
  await page.getByRole('link', { name: 'Genel bakış' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Vazgeç' }).click();

  await tenant.admin.patch(`/citizens/${id}`, { version, occupation: 'Mimar', motherName: 'Emine' });
  await button(page, 'Kaydet').click();
  await expect(field(page, 'Anne Adı')).toHaveValue('Emine');
  await expectAccessible(page);
  await page.getByRole('radio', { name: 'Diğer kullanıcınınki: Mimar' }).check();
  await button(page, 'Kaydet').click();

  await expect(page.locator('app-record-history').getByText('Düzenlendi')).toHaveCount(2);
  expect(await tenant.admin.get(`/citizens/${id}`)).toMatchObject({
    familyName: 'Demir',
    occupation: 'Mimar',
    motherName: 'Emine',
    extra: { 'Kan grubu': 'B' },
  });
});

test('shows a viewer nothing that changes a record, on a dark phone', async ({ page, tenant }) => {
  const { id } = await tenant.admin.post('/citizens', { givenName: 'Ali', nationalId: validNationalId(1) });
  await tenant.admin.post(`/citizens/${id}/notes`, { text: 'Bir not' });
  await signIn(page, (await tenant.addUser('viewer')).email);
  await page.setViewportSize({ width: 360, height: 740 });
  await page.emulateMedia({ colorScheme: 'dark' });

  await page.goto(`/citizens/${id}/edit`);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Genel bakış');
  await button(page, 'Ana menü').click();
  await expect(page.getByRole('navigation')).not.toContainText(/İçe aktarma|Çöp kutusu|Denetim kaydı/);
  await page.getByRole('link', { name: 'Sakinler', exact: true }).click();
  await page.getByRole('link', { name: 'Ali', exact: true }).click();
  await expect(page.getByText('Bir not')).toBeVisible();
  await expect(page.getByRole('main').locator('button, textarea, a[href$=edit]')).toHaveCount(0);
  await expectAccessible(page);
});

test('leads from a merged record to the kept one, and says when a record is gone', async ({
  page,
  tenant,
}) => {
  const kept = await tenant.admin.post('/citizens', { givenName: 'Mehmet', familyName: 'Kaya' });
  const removed = await tenant.admin.post('/citizens', { givenName: 'Memet', familyName: 'Kaya' });
  await tenant.admin.post('/merges', { keepId: kept.id, removeId: removed.id, fields: {} });
  await page.goto(`/citizens/${removed.id}`);
  await expect(page.getByText('Aradığınız kayıt bu kayıtla birleştirilmiş.')).toBeVisible();
  await expect(page).toHaveURL(`/citizens/${kept.id}`);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Mehmet Kaya');

  await tenant.admin.delete(`/citizens/${kept.id}`);
  await page.reload();
  await expect(page.getByRole('link', { name: 'Çöp kutusuna bak' })).toBeVisible();
});
