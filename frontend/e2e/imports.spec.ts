import { readFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import pg from 'pg';
import {
  button,
  choose,
  expect,
  expectAccessible,
  inDialog,
  previewFile,
  test,
  validNationalId,
} from './support/index.js';

const figure = (page: Page, label: string) => page.locator(`dt:text-is("${label}") + dd`);

async function chooseFile(page: Page, name: string, text: string) {
  const chooser = page.waitForEvent('filechooser');
  await button(page, 'Dosya seç').click();
  await (await chooser).setFiles({ name, mimeType: 'text/csv', buffer: Buffer.from(text) });
}

test('maps a file, foretells and commits it, reports its rows, and undoes it', async ({ page, tenant }) => {
  const [known, other] = [1, 2].map(validNationalId);
  await tenant.admin.post('/citizens', { givenName: 'Ali', familyName: 'Er', nationalId: known });
  const lines = [
    'Mahalle Listesi',
    'TC No;Adı;Soyadı;Doğum Tarihi;Geçim Yolu',
    `${known};Ali;Er;04/03/1985;Terzi`,
    `${other};<b>Nur</b>;Ak;bilemedim;Kasap`,
    ';Oya;Su;05/06/1990;Berber',
  ];
  await page.goto('/imports');
  await expectAccessible(page);
  await chooseFile(page, 'mahalle.csv', lines.join('\n'));

  await expect(page.getByRole('cell', { name: '04.03.1985' })).toBeVisible();
  await choose(page, 'Tarih sırası', 'Ay, gün, yıl');
  await choose(page, 'Geçim Yolu sütununun alanı', 'Meslek');
  await expect(page.getByRole('cell', { name: 'Terzi' })).toBeVisible();
  await page.reload();
  await expect(page.getByRole('cell', { name: '03.04.1985' })).toBeVisible();
  await expect(figure(page, 'Atlanacak')).toHaveText('1');
  await page.getByRole('radio', { name: /^Güncelle/ }).check();
  await expect(figure(page, 'Güncellenecek')).toHaveText('1');
  await expect(page.locator('main')).not.toContainText(known);
  await expectAccessible(page);

  await button(page, 'İçe aktar').dblclick();
  await expect(figure(page, 'Eklenen')).toHaveText('2');
  await expect(page.getByText('Doğum Tarihi okunamadı: “bilemedim”.')).toBeVisible();
  await expectAccessible(page);
  const download = page.waitForEvent('download');
  await button(page, 'Raporu indir').click();
  expect((await readFile(await (await download).path())).toString('latin1', 0, 2)).toBe('PK');

  await page.getByRole('link', { name: '<b>Nur</b> Ak' }).click();
  await expect(page.getByText('4. satır')).toBeVisible();
  const [nur] = (await tenant.admin.get(`/citizens?q=${other}`)).items;
  await tenant.admin.post(`/citizens/${nur.id}/notes`, { text: 'Doğum tarihi sorulacak' });
  await page.getByRole('link', { name: 'mahalle.csv' }).click();
  await button(page, 'İçe aktarmayı geri al').click();
  await button(page, 'Geri al').click();
  await expect(
    page.getByText('Kaldırılan kayıt: 1, eski değerlerine dönen: 1, dokunulmayan: 1.'),
  ).toBeVisible();
  await expect(page.getByRole('cell', { name: 'Not eklenmiş ya da bir listeye alınmış.' })).toBeVisible();
  await expectAccessible(page);
});

test('says why a dropped file cannot be read, and keeps it in the history', async ({ page, tenant }) => {
  await page.goto('/imports');
  await expect(button(page, 'Örnek sakinleri yükle')).toBeVisible();
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['Ad,Soyad,Adres\nAli,Er,"Gül Sokak\nNur,Ak,Lale Sokak'], 'bozuk.csv'));
    return transfer;
  });
  await page.dispatchEvent('main', 'drop', { dataTransfer });
  await expect(page.getByText('2. satırda açılan tırnak işareti kapanmıyor')).toBeVisible();
  await expectAccessible(page);

  await page.getByRole('link', { name: 'Dosya yükle' }).click();
  await expect(page.getByRole('row', { name: /bozuk.csv Başarısız/ })).toBeVisible();
  expect((await tenant.admin.get('/citizens')).total).toBe(0);
});

test('shows rows and time left through a reload, and cancels', async ({ page, tenant, kutuk }) => {
  const lines = Array.from({ length: 12_000 }, (_, index) => `Ali;Er;${index} ${'Gül Sokak '.repeat(15)}`);
  const { id } = await previewFile(tenant.admin, ['Ad;Soyad;Adres', ...lines, ';;Adsız Sokak'].join('\n'));
  // This open transaction holds the row for the rejected line, so the import blocks in its last batch.
  const blocker = new pg.Client(kutuk.databaseUrl);
  await blocker.connect();
  try {
    await blocker.query('BEGIN');
    await blocker.query(
      `INSERT INTO import_rows (tenant_id, import_id, line, outcome) VALUES ($1, $2, $3, 'rejected')`,
      [tenant.id, id, lines.length + 2],
    );
    await page.goto(`/imports/${id}`);
    await button(page, 'İçe aktar').click();
    await expect(page.getByRole('heading', { name: 'İçe aktarılıyor' })).toBeVisible();
    const progress = page.locator('app-work-progress');
    await expect(progress).toHaveText(/1\d\.\d{3} satır işlendi\s*Yaklaşık \d+ saniye kaldı/);
    const before = await progress.textContent();

    await page.reload();
    await expect(progress).toHaveText(before!);
    await button(page, 'İptal et').click();
    await inDialog(page, 'İptal et').click();
    await expect(page.getByText('İçe aktarma iptal edildi')).toBeVisible();
  } finally {
    await blocker.end();
  }
  expect((await tenant.admin.get('/citizens')).total).toBe(0);
});
