import { addDays, today } from '@kutuk/locale/calendar';
import {
  expect,
  expectSmallFirstLoad,
  importGenerated,
  inspect,
  inspectOnPhone,
  test,
} from './support/index.js';

test('leads to the first import, loads in 300 kB, names the day’s work, and leads each figure to its records', async ({
  page,
  tenant: { admin },
}) => {
  await page.goto('/');
  await expect(page.getByRole('link', { name: 'İlk dosyanızı içe aktarın' })).toHaveAttribute(
    'href',
    '/imports',
  );

  await importGenerated(admin, { count: 300 });
  const { id } = await admin.post('/citizens', { givenName: 'Oya', gender: 'female', status: 'deceased' });
  const list = await admin.post('/lists', { name: 'Kömür yardımı' });
  await admin.post(`/lists/${list.id}/members`, { ids: [id] });
  await admin.post('/lists', { name: 'Boş liste' });
  for (const receivedOn of [today(), addDays(today(), -31)])
    await admin.post('/privacy/requests', { kind: 'access', applicant: 'Ali Er', receivedOn });
  await expectSmallFirstLoad('/', page.locator('app-quality-trend .figure'));

  const work = page.locator('app-work-card');
  await expect(work).toContainText(
    `${(await admin.get('/anomalies/summary')).affected} kayıt düzeltme bekliyor`,
  );
  await expect(work).toContainText('2 başvuru yanıt bekliyor; 1 tanesinin süresi geçti');
  await expect(work.locator('a[href^="/lists"]')).toHaveText([/Kömür yardımı\s*1 kişiden 1 kişi kaldı/]);
  const { byStatus } = await admin.get('/statistics');
  await expect(page.getByRole('link', { name: /^Aktif sakin/ }).locator('.figure')).toHaveText(
    `${byStatus.active}`,
  );
  await inspect(page, 'dashboard');
  await inspectOnPhone(page, 'dashboard');

  const expectListOf = async (count: string) => {
    await expect(page.locator('app-pager')).toContainText(new RegExp(`/ ${count}\\s*$`));
    await page.goBack();
  };
  const women = page.getByRole('link', { name: /^Kadın/ });
  const womenCount = await women.locator('.figure').innerText();
  await women.click();
  await expectListOf(womenCount);

  const largest = page.getByRole('img', { name: 'Mahallelere göre sakinler' }).locator('.bar').first();
  const inLargest = await largest.innerText();
  await largest.locator('.part').click();
  await expectListOf(inLargest);

  await page.getByRole('button', { name: /Tablo olarak göster ?: Nüfus piramidi/ }).click();
  const value = page.getByRole('group', { name: 'Nüfus piramidi' }).getByRole('button').last();
  const count = await value.innerText();
  await value.click();
  await expectListOf(count);
});
