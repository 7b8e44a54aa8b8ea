import { expect, expectAccessible, expectSmallFirstLoad, importGenerated, test } from './support/index.js';

test('leads an empty municipality to its first import, loads in 300 kB, and leads each figure to its records', async ({
  page,
  tenant,
}) => {
  await page.goto('/');
  await expect(page.getByRole('link', { name: 'İlk dosyanızı içe aktarın' })).toHaveAttribute(
    'href',
    '/imports',
  );

  await importGenerated(tenant.admin, { count: 300 });
  await expectSmallFirstLoad('/', page.locator('app-quality-trend .figure'));
  const women = page.getByRole('link', { name: /^Kadın/ });
  const womenCount = await women.locator('.figure').innerText();
  await expectAccessible(page);
  await women.click();
  await expect(page.locator('app-pager')).toContainText(new RegExp(`/ ${womenCount}\\s*$`));

  await page.goBack();
  const largest = page.getByRole('img', { name: 'İlçelere göre sakinler' }).locator('.bar').first();
  const inLargest = await largest.innerText();
  await largest.locator('.part').click();
  await expect(page.locator('app-pager')).toContainText(new RegExp(`/ ${inLargest}\\s*$`));

  for (const chart of ['Nüfus piramidi', 'İlçelere göre sakinler', 'Kütüğün büyümesi']) {
    await page.goBack();
    await page.getByRole('button', { name: new RegExp(`Tablo olarak göster ?: ${chart}`) }).click();
    const value = page.getByRole('group', { name: chart }).getByRole('button').last();
    const count = await value.innerText();
    await value.click();
    await expect(page.locator('app-pager')).toContainText(new RegExp(`/ ${count}\\s*$`));
  }
});
