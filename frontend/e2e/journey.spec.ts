import { chmodSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { generateResidents } from '../../backend/src/demo/generator/generate-residents.js';
import { residentsCsv } from '../../backend/src/demo/generator/residents-csv.js';
import { fold } from '@kutuk/locale/text';
import {
  test as base,
  expect,
  expectAccessible,
  inspect,
  inspectOnPhone,
  type KutukProcess,
  OPERATOR_EMAIL,
  PASSWORD,
  signIn,
  startKutuk,
  uniqueEmail,
} from './support/index.js';

async function fillAccount(page: Page, email: string) {
  await page.getByLabel('Ad Soyad').fill('Deneme Kullanıcısı');
  await page.getByLabel('E-posta').fill(email);
  await page.getByLabel('Parola').fill(PASSWORD);
}

const firstStart = base.extend({
  // eslint-disable-next-line no-empty-pattern
  kutuk: async ({}, use) => {
    const kutuk = await startKutuk({ env: { OPERATOR_EMAIL: '', OPERATOR_PASSWORD: '' } });
    await use(kutuk);
    await kutuk.stop();
  },
});

firstStart(
  'a newcomer sets up, imports a list, finds a person and asks a question',
  async ({ page, kutuk }) => {
    const residents = [
      ...generateResidents({
        count: 1100,
        seed: 2,
        duplicateRate: 0,
        faultRate: 0,
        provinces: ['Ankara', 'İzmir'],
      }),
    ];
    const person = residents.find(
      ({ familyName, birthDate }) => birthDate && /[çğıöşü]/.test(familyName ?? ''),
    )!;
    const women = residents.filter(
      ({ gender, province }) => gender === 'female' && province === 'Ankara',
    ).length;

    await page.goto(/\S+#token=\S+/.exec((kutuk as KutukProcess).printed())![0]);
    const keyFile = join(kutuk.dataDir, 'secrets/master-key');
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('button', { name: 'Anahtarı indir' }).click(),
    ]);
    expect(readFileSync(await download.path(), 'utf8')).toBe(readFileSync(keyFile, 'utf8'));
    await expect(page.getByRole('button', { name: 'Devam' })).toBeDisabled();
    await page.getByRole('checkbox').check();
    await page.getByRole('button', { name: 'Devam' }).click();
    await page.getByRole('link', { name: 'Birden çok belediye için kur' }).click();
    await page.getByRole('link', { name: 'Tek belediye için kur' }).click();
    await inspectOnPhone(page, 'setup');
    await page.getByLabel('Belediye adı').fill('Çankaya Belediyesi');
    await fillAccount(page, 'yonetici@example.org');
    await page.getByRole('button', { name: 'Belediyeyi oluştur' }).click();

    await page.getByRole('link', { name: 'Sistem yönetimi' }).click();
    await expect(page.getByRole('rowheader')).toHaveText(['Çankaya Belediyesi']);
    await expect(page.getByRole('button', { name: 'Belediye ekle' })).toHaveCount(0);
    await inspect(page, 'installation');
    await page.goBack();

    await page.getByRole('link', { name: 'İlk dosyanızı içe aktarın' }).click();
    const buffer = Buffer.from([...residentsCsv(residents)].join(''));
    await page
      .locator('input[type=file]')
      .setInputFiles({ name: 'sakinler.csv', mimeType: 'text/csv', buffer });
    const commit = page.getByRole('button', { name: 'İçe aktar', exact: true });
    await expect(commit).toBeInViewport({ timeout: 30_000 });
    await commit.click();
    await expect(page.getByRole('button', { name: 'İçe aktarmayı geri al' })).toBeVisible({
      timeout: 60_000,
    });

    await page.getByRole('navigation').getByRole('link', { name: 'Sakinler' }).click();
    await page.getByRole('button', { name: /^Filtreyi kaldır: Taşınanlar/ }).click();
    await expect(page.getByText('1.100 kayıt')).toBeVisible();
    await page
      .getByRole('searchbox', { name: 'Ad, kimlik no' })
      .fill(fold(`${person.familyName} ${person.givenName}`));
    await expect(page).toHaveURL(/q=/);
    await page
      .getByRole('link', { name: `${person.givenName} ${person.familyName}` })
      .first()
      .click();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(
      `${person.givenName} ${person.familyName}`,
    );

    await page.getByRole('button', { name: /^Asistan/ }).click();
    const drawer = page.getByRole('dialog', { name: 'Asistan' });
    await drawer.getByRole('textbox').fill("Ankara'da kaç kadın var?");
    await page.keyboard.press('Enter');
    await expect(drawer).toContainText(new RegExp(`\\b${women}\\b`));

    // A problem of the installation stands above every page, and leads to what to do about it.
    chmodSync(keyFile, 0o644);
    await page.goto('/');
    await page.getByRole('alert').getByRole('link', { name: 'Ne yapmalı?' }).click();
    await expect(page.getByRole('table')).toContainText('chmod 600');
  },
);

base('the setup page loads a demo municipality through the import', async ({ page }) => {
  await signIn(page, OPERATOR_EMAIL);
  await page.goto('/setup');
  await page.getByRole('radio', { name: 'Örnek belediye' }).check();
  await fillAccount(page, OPERATOR_EMAIL);
  await page.getByRole('button', { name: 'Belediyeyi oluştur' }).click();
  await expect(page.getByRole('alert')).toContainText(/e-posta/i);
  await expectAccessible(page);

  await page.getByLabel('E-posta').fill(uniqueEmail());
  await page.getByRole('button', { name: 'Belediyeyi oluştur' }).click();
  await expect(page.getByRole('link', { name: 'Toplam kayıt' })).toContainText('3.000', { timeout: 60_000 });
  await expect(page.getByRole('banner')).toContainText('Örnek Belediyesi');
});
