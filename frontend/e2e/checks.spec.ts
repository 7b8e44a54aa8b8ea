import { readFile } from 'node:fs/promises';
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

const HEADER = 'Ad;Soyad;Doğum Tarihi;Baba Adı';
const REGISTER = [
  HEADER,
  'Zehra;Karabacak;05.06.1970;Ali',
  'Mehmet;Yılmaz;07.08.1960;Veli',
  'Mehmet;Yılmaz;09.10.1992;Osman',
  'Ayşe;Demir;11.12.1975;Murat',
];
const LIST = [
  HEADER,
  'ZEHRA;KARABACAK;05.06.1970;Ali',
  'Mehmet;Yılmaz;;',
  'Ayşe;Demir;;',
  'Nazlı;Özdemir;01.02.1999;Can',
];

test('checks a list, settles its possible rows by key, and uses the result', async ({
  page,
  tenant: { admin },
}) => {
  await importFile(admin, REGISTER.join('\n'));
  await page.goto('/checks');
  await page
    .locator('input[type=file]')
    .setInputFiles({ name: 'başvurular.csv', mimeType: 'text/csv', buffer: Buffer.from(LIST.join('\n')) });
  await expect(button(page, 'Kütükle karşılaştır')).toBeEnabled();
  await inspect(page, 'draft');
  await button(page, 'Kütükle karşılaştır').click();

  const rows = page.getByRole('listbox', { name: 'Olası satırlar' }).getByRole('option');
  await expect(rows).toHaveText([/Mehmet Yılmaz/, /Ayşe Demir/]);
  await inspect(page, 'review');
  await page.keyboard.press('f');
  await expect(rows).toHaveCount(1);
  await page.keyboard.press('z');
  await expect(rows).toHaveCount(2);
  await page.keyboard.press('d');
  await expect(page.getByRole('radio', { name: /Mehmet Yılmaz/ }).last()).toBeChecked();
  await page.keyboard.press('b');
  await expect(rows).toHaveCount(1);
  await page.keyboard.press('f');
  await expect(page.getByText('Karar bekleyen satır kalmadı')).toBeVisible();
  await page.getByRole('radio', { name: 'Tümü' }).click();
  await button(page, 'Neden?').first().click();
  await expect(page.getByRole('heading', { name: 'Neden eşleştiler?' })).toBeVisible();
  await inspect(page, 'rows');

  await button(page, 'Sonucu indir').click();
  await choose(page, 'Dosya türü', 'CSV');
  const download = page.waitForEvent('download');
  await inDialog(page, 'İndir').click();
  expect(await readFile(await (await download).path(), 'utf8')).toContain(
    'Mehmet;Yılmaz;;;3;Bulundu;Elle karar verildi.',
  );

  await button(page, 'Listeye ekle').click();
  await page.getByRole('textbox', { name: 'Liste adı' }).fill('Kömür');
  await page.keyboard.press('Enter');
  await expect(
    page
      .getByRole('dialog')
      .getByText(/2 kişi/)
      .first(),
  ).toBeVisible();
  await page.reload();
  await expect(page.getByRole('heading', { name: 'Bulundu: 2' })).toBeVisible();
  await inspectOnPhone(page, 'result');

  await button(page, 'Bulunamayanları içe aktar').click();
  await expect(page.getByText('2 yeni kayıt')).toBeVisible();
  expect((await admin.get('/citizens')).total).toBe(4);
});
