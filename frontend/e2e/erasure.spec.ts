import { chooseFromMenu, expect, expectAccessible, inDialog, test } from './support/index.js';

test('previews an erasure, strikes out what is ticked, and says what was left', async ({
  page,
  tenant,
}, testInfo) => {
  const { admin } = tenant;
  const hasan = { givenName: 'Hasan', familyName: 'Engel', birthDate: '1985-04-03', fatherName: 'Veli' };
  const [person, copy] = [await admin.post('/citizens', hasan), await admin.post('/citizens', hasan)];
  const neighbour = await admin.post('/citizens', { givenName: 'Elif', familyName: 'Demir' });
  const held = await admin.post('/citizens', { givenName: 'Can', familyName: 'Tunç' });
  for (const text of [
    "Engelli raporu komşusu Hasan Engel'e bırakıldı",
    'Kapıda engel var',
    'Hasan Bey aradı',
  ])
    await admin.post(`/citizens/${neighbour.id}/notes`, { text });
  await admin.post(`/citizens/${held.id}/notes`, { text: 'Tanık: Hasan Engel' });
  await admin.put(`/citizens/${held.id}/legal-hold`, { reason: 'Dava' });

  await page.goto(`/citizens/${person.id}`);
  await chooseFromMenu(page, 'KVKK işlemleri', 'Kalıcı olarak sil');
  const box = (name: string | RegExp) => page.getByRole('dialog').getByRole('checkbox', { name }).first();
  await expect(box('Engelli raporu')).not.toBeChecked();
  await box(/03\.04\.1985/).check();
  await expect(box('Engelli raporu')).toBeChecked();
  await expect(box('Tanık')).toBeDisabled();
  await expect(box('Kapıda')).not.toBeChecked();
  await box('Bey aradı').check();
  await page.getByRole('dialog').getByRole('textbox').fill('sil');
  await expectAccessible(page);
  await page.screenshot({ path: testInfo.outputPath('preview.png') });

  await inDialog(page, 'Kalıcı olarak sil').click();
  await expect(page.getByRole('dialog')).toContainText('Not (1): kayıt silinmeye karşı korunuyor');
  await expect(page).toHaveURL('/citizens');
  await page.screenshot({ path: testInfo.outputPath('result.png') });
  await inDialog(page, 'Tamam').click();

  expect(await admin.refusal('GET', `/citizens/${copy.id}`)).toBe('404 not_found');
  expect(await admin.all(`/citizens/${neighbour.id}/notes`)).toMatchObject([
    { text: '█████ Bey aradı' },
    { text: 'Kapıda engel var' },
    { text: "Engelli raporu komşusu █████ █████'e bırakıldı" },
  ]);
});
