import {
  expect,
  expectAccessible,
  signIn,
  type StandIn,
  startKutuk,
  startStandIn,
  test as base,
} from './support/index.js';

/* eslint-disable no-empty-pattern */
const test = base.extend<{ model: StandIn }>({
  model: async ({}, use) => {
    const model = await startStandIn();
    await use(model);
    await model.stop();
  },
  kutuk: async ({ model }, use) => {
    const kutuk = await startKutuk({ env: model.env });
    await use(kutuk);
    await kutuk.stop();
  },
});

test('spends credits on a briefing and a summary, and shows the admin what was sent', async ({
  page,
  kutuk,
  model,
}) => {
  const tenant = await kutuk.createTenant({ credits: 2 });
  await tenant.admin.post('/citizens', { givenName: 'Ayşe', familyName: 'Tandoğan' });
  await signIn(page, tenant.email);

  model.script({ text: 'Kütükte 1 kayıt var. Eksiklerini tamamlayın.' });
  await page.goto('/');
  await expect(page.getByText('Eksiklerini tamamlayın.')).toBeVisible();
  await expect(page.getByText('Yapay zekâ ile hazırlandı')).toBeVisible();
  await expect(page.getByRole('link', { name: 'Kredi azaldı: 1 kredi kaldı' })).toBeVisible();

  model.script({ text: '250 kayıt hatalı.' }, { text: 'Önce kimlik numarasını girin.' });
  await page.goto('/anomalies');
  await page.getByRole('button', { name: 'Yapay zekâ yorumlasın' }).click();
  await expect(page.getByText('kredi iade edildi')).toBeVisible();
  await expect(page.getByText('Kurallarla hazırlandı')).toBeVisible();
  await page.getByRole('button', { name: 'Yapay zekâ yorumlasın' }).click();
  await expect(page.getByText('Önce kimlik numarasını girin.')).toBeVisible();

  await page.getByRole('link', { name: '0 kredi: yanıtları kurallar hazırlıyor' }).click();
  await expect(page.getByText('Krediniz bitti.')).toBeVisible();
  await expect(page.getByRole('row', { name: 'Günlük özet 1 1' })).toBeVisible();
  await page.getByLabel('Günlük kredi').fill('25');
  await page.getByRole('button', { name: 'Kaydet' }).click();
  await expect(page.getByText('Günlük sınır: 25 kredi')).toBeVisible();
  await expectAccessible(page);

  await page.getByRole('link', { name: 'Model çağrıları' }).click();
  const refused = page.getByRole('row').filter({ hasText: 'Denetimden geçemedi' });
  await expect(refused).toContainText('Veri sorunları özeti v1');
  await expectAccessible(page);
  await refused.getByRole('link').click();
  await expect(page.getByText('"recordsWithProblems": 1')).toBeVisible();
  await expect(page.getByText('250 kayıt hatalı.')).toBeVisible();
  await expectAccessible(page);
});
