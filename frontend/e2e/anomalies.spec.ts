import {
  button,
  expect,
  expectAccessible,
  inDialog,
  inspect,
  inspectOnPhone,
  signIn,
  test,
  type TestTenant,
  validNationalId,
} from './support/index.js';

let serial = 0;
const add = (tenant: TestTenant, fields: object) =>
  tenant.admin.post('/citizens', {
    nationalId: validNationalId(++serial),
    familyName: 'Er',
    birthDate: '1985-04-03',
    gender: 'female',
    province: 'Ankara',
    district: 'Çankaya',
    ...fields,
  });

test('fixes one anomaly in place and dismisses another', async ({ page, tenant, faults }) => {
  const oya = await add(tenant, { givenName: 'Oya', birthDate: '2085-04-03' });
  const nur = await add(tenant, { givenName: 'Nur', province: 'Berlin', district: null });
  await page.goto('/anomalies');
  await expect(page.locator('.figure')).toHaveText('25');
  await expect(page.getByRole('rowheader')).toHaveText(['Oya Er']);
  await expectAccessible(page);

  await button(page, /^Düzelt ?: Oya Er/).click();
  await page.getByLabel('Doğum Tarihi', { exact: true }).fill('31.02.1985');
  await inDialog(page, 'Kaydet').click();
  await expect(page.locator('mat-error')).toBeVisible();
  await expectAccessible(page);

  // What was typed survives a colleague's edit of another field.
  faults.allow(/409/);
  await tenant.admin.patch(`/citizens/${oya.id}`, { version: 1, occupation: 'Usta' });
  await page.getByLabel('Doğum Tarihi', { exact: true }).fill('03.04.1985');
  await page.keyboard.press('Enter');
  await expect(page.locator('.figure')).toHaveText('75');
  expect(await tenant.admin.get(`/citizens/${oya.id}`)).toMatchObject({
    birthDate: '1985-04-03',
    occupation: 'Usta',
  });

  await button(page, /^Yok say ?: Nur Er/).click();
  await inDialog(page, 'Yurt dışı kaydı').click();
  await inDialog(page, 'Yok say').click();
  await expect(page.getByText('Açık veri sorunu yok')).toBeVisible();

  await page.goto(`/citizens/${nur.id}`);
  await expect(page.getByText('Yurt dışı kaydı')).toBeVisible();
  await button(page, /^Yeniden aç/).click();
  await expect(button(page, /^Düzelt ?: Nur Er/)).toBeVisible();
  await expectAccessible(page);
});

test('goes through a type of problem with “save and next”', async ({ page, tenant }) => {
  for (const givenName of ['Oya', 'Nur', 'Ece', 'Gül']) await add(tenant, { givenName, birthDate: null });
  await page.goto('/anomalies');
  await expect(page.getByRole('rowheader')).toHaveCount(4);
  const names = await page.getByRole('rowheader').allInnerTexts();
  const { items } = await tenant.admin.get('/anomalies?type=missing_birth_date');
  const dialogOf = (index: number) => page.getByRole('dialog', { name: names[index]!.trim() });
  await inspect(page, 'problems');
  await inspectOnPhone(page, 'problems');

  await page.setViewportSize({ width: 390, height: 700 });
  await expect(button(page, /^Yok say/).first()).toBeInViewport({ ratio: 1 });
  await button(page, 'Sırayla düzelt').click();
  await dialogOf(0).getByLabel('Doğum Tarihi', { exact: true }).fill('01.02.1970');
  await inspect(page, 'fix');
  // A colleague fixes the second in the meantime, so it is passed over.
  await tenant.admin.patch(`/citizens/${items[1].citizen.id}`, { version: 1, birthDate: '1971-01-01' });
  await inDialog(page, 'Kaydet ve sonraki').click();
  await dialogOf(2).getByRole('button', { name: 'Atla' }).click();
  await dialogOf(3).getByLabel('Doğum Tarihi', { exact: true }).fill('01.02.1973');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('rowheader')).toHaveText([names[2]!]);
  expect((await tenant.admin.get(`/citizens/${items[0].citizen.id}`)).birthDate).toBe('1970-02-01');
});

test('previews, applies and undoes a bulk fix, which a viewer is not offered', async ({ page, tenant }) => {
  await add(tenant, { givenName: 'GÃ¼l' });
  await page.goto('/anomalies?type=odd_name_characters');
  await button(page, /^Önizle ?: Bozulmuş/).click();
  await expect(page.getByRole('dialog').getByRole('cell')).toHaveText(['Ad', 'GÃ¼l', 'Gül']);
  await expectAccessible(page);
  await inDialog(page, 'Uygula').click();
  await expect(page.getByText('Bu türde açık sorun kalmadı')).toBeVisible();

  await button(page, /^Geri al ?: Bozuk/).click();
  await inDialog(page, 'Geri al').click();
  await expect(page.getByText('1 kayıt eski hâline döndü.')).toBeVisible();
  await expect(page.getByRole('rowheader')).toHaveText(['GÃ¼l Er']);

  await signIn(page, (await tenant.addUser('viewer')).email);
  await page.setViewportSize({ width: 360, height: 700 });
  await page.reload();
  await expect(page.getByRole('rowheader')).toHaveText(['GÃ¼l Er']);
  await expect(button(page, /Düzelt|Yok say|Önizle|Geri al/)).toHaveCount(0);
  await expectAccessible(page);
});
