import type { Page } from '@playwright/test';
import { addAll, ayse, queueOf, stranger } from '../../backend/test/duplicates/residents.js';
import {
  button,
  expect,
  expectAccessible,
  inDialog,
  signIn,
  test,
  validNationalId,
} from './support/index.js';

const heading = (page: Page, name: string) => page.getByRole('heading', { name, level: 2 });

const TWO_PAIRS = [
  { ...ayse, nationalId: validNationalId(1), occupation: 'Öğretmen' },
  { ...ayse, familyName: 'Tandoğna', phone: '05321234567', occupation: 'Müdür' },
  { ...stranger, address: null },
  { ...stranger, givenName: 'KEMAL', motherName: null, fatherName: null },
];

test('reviews, merges, dismisses and undoes by keyboard', async ({ page, tenant }) => {
  const [kept] = await addAll(tenant.admin, TWO_PAIRS);
  await page.goto('/duplicates');
  await expect(heading(page, 'Ayşe Tandoğan')).toBeVisible();
  await expect(page.getByRole('listbox')).toBeFocused();
  await expect(page.getByRole('row', { name: /^Soyad yazım hatası/ }).locator('mark')).toHaveText([
    'an',
    'na',
  ]);
  await expect(page.locator('app-evidence-chart').getByRole('row', { name: /^Soyad \+\d/ })).toBeVisible();
  await expectAccessible(page);

  // An undo shows the restored pair, although the selection has moved on to another.
  await page.keyboard.press('b');
  await expect(heading(page, 'Kemal Durmaz')).toBeVisible();
  await page.keyboard.press('z');
  await expect(heading(page, 'Ayşe Tandoğan')).toBeVisible();

  await page.keyboard.press('ArrowDown');
  await expect(heading(page, 'Kemal Durmaz')).toBeVisible();
  await page.keyboard.press('f');
  await expect(page.getByRole('option')).toHaveCount(1);
  await expect(heading(page, 'Ayşe Tandoğan')).toBeVisible();

  await page.getByRole('radio', { name: 'Meslek, 2. kayıt' }).press('ArrowLeft');
  await page.keyboard.press('b');
  await expect(page.getByRole('option')).toHaveCount(0);
  expect((await tenant.admin.get('/citizens')).total).toBe(3);
  expect(await tenant.admin.get(`/citizens/${kept.id}`)).toMatchObject({
    familyName: 'Tandoğan',
    phone: '+905321234567',
    occupation: 'Öğretmen',
  });

  await page.keyboard.press('z');
  await expect(heading(page, 'Ayşe Tandoğan')).toBeVisible();
  await page.getByRole('tab', { name: 'Farklı kişiler' }).click();
  await page.getByRole('row', { name: 'Kemal Durmaz' }).getByRole('button', { name: 'Geri al' }).click();
  await expect(page.getByText('İşaretlenmiş çift yok')).toBeVisible();
  expect(await queueOf(tenant.admin)).toEqual(['0-1 likely', '2-3 likely']);
});

test('scans, merges in bulk after a preview, and undoes from the history', async ({ page, tenant }) => {
  await addAll(tenant.admin, TWO_PAIRS);
  await page.goto('/duplicates');
  await button(page, 'Kütüğü tara').click();
  await expect(page.getByText(/Son tarama: .*, 4 kayıt/)).toBeVisible();
  await button(page, 'Toplu birleştir').click();
  await expect(page.getByRole('dialog').getByRole('checkbox')).toHaveCount(1);
  await expectAccessible(page);
  await button(page, '1 çifti birleştir').click();
  await expect(page.getByRole('option')).toHaveCount(1);

  await page.getByRole('tab', { name: 'Birleştirmeler' }).click();
  await button(page, 'Toplu işlemi geri al').click();
  await inDialog(page, 'Geri al').click();
  await expect(page.getByRole('cell', { name: 'Geri alındı' })).toBeVisible();
  expect((await tenant.admin.get('/citizens')).total).toBe(4);
});

test('warns in the form, and gives a viewer nothing to decide with', async ({ page, tenant }) => {
  await addAll(tenant.admin, TWO_PAIRS);
  await page.goto('/citizens/new');
  await page.getByLabel('Ad', { exact: true }).fill('kemal');
  await page.getByLabel('Soyad', { exact: true }).fill('durmaz');
  await page.getByLabel('Doğum Tarihi').fill('29.10.1951');
  await expect(page.locator('app-duplicate-warning').getByRole('link', { name: 'Durmaz' })).toHaveCount(2);

  const viewing = await page.context().newPage();
  await signIn(viewing, (await tenant.addUser('viewer')).email);
  await viewing.setViewportSize({ width: 360, height: 740 });
  await viewing.goto('/duplicates');
  await expect(heading(viewing, 'Ayşe Tandoğan')).toBeVisible();
  await expect(viewing.getByRole('button', { name: /irleştir|Aynı kişi|tara/ })).toHaveCount(0);
  await expectAccessible(viewing);
});
