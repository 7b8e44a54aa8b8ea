import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import {
  button,
  expect,
  expectAccessible,
  gate,
  type KutukProcess,
  OPERATOR_EMAIL,
  signIn,
  type StandIn,
  startChat,
  startKutuk,
  startStandIn,
  test as base,
} from './support/index.js';

const test = base.extend<object, { model: StandIn; server: KutukProcess }>({
  model: [
    // eslint-disable-next-line no-empty-pattern
    async ({}, use) => {
      const model = await startStandIn();
      await use(model);
      await model.stop();
    },
    { scope: 'worker' },
  ],
  server: [
    async ({ model }, use) => {
      const server = await startKutuk({ env: model.env });
      await use(server);
      await server.stop();
    },
    { scope: 'worker' },
  ],
  kutuk: ({ server }, use) => use(server),
});
test.beforeEach(({ model }) => model.reset());

const drawer = (page: Page) => page.getByRole('dialog', { name: 'Asistan' });
const input = (page: Page) => page.getByRole('textbox', { name: 'Sorunuz' });
const calling = (name: string, input: object) => ({ tools: [{ name, input }] });

async function ask(page: Page, text: string) {
  await expect(button(page, 'Gönder')).toBeVisible();
  await input(page).fill(text);
  await input(page).press('Enter');
}

test('asks by keyboard, shows a query, exports it, and takes a vote to the admin', async ({
  page,
  tenant,
  model,
}) => {
  for (const [index, occupation] of ['Terzi', 'Terzi', 'null', null].entries()) {
    await tenant.admin.post('/citizens', { givenName: `Deniz ${index}`, gender: 'female', occupation });
  }
  await page.goto('/queries');
  const search = page.getByRole('searchbox');
  await search.focus();
  await expect(button(page, 'Asistan')).toBeVisible();
  await page.keyboard.press('Control+j');
  await expect(input(page)).toBeFocused();
  await expectAccessible(page);

  const sql = 'SELECT occupation AS meslek, count(*) AS sayı FROM citizens GROUP BY 1 ORDER BY 2 DESC, 1';
  model.script(
    { thinking: 'Gruplamalıyım.', ...calling('query_citizens', { sql, title: 'Meslekler' }) },
    {
      text: [
        'En çok **terzi** var. ',
        '![x](https://example.org/x.png)<img src="https://example.org/y.png">',
      ],
    },
  );
  await page.keyboard.type('Meslekleri');
  await page.keyboard.press('Shift+Enter');
  await page.keyboard.type('say');
  await page.keyboard.press('Enter');
  await expect(drawer(page).getByText('Yapay zekâ ile hazırlandı · 2 kredi')).toBeVisible();
  expect(model.requests[0].lastText).toBe('Meslekleri\nsay');
  await expect(drawer(page).getByRole('cell')).toHaveText(['Terzi', '2', 'null', '1', '—', '1']);
  await expect(drawer(page).getByRole('img', { name: 'Meslekler' })).toBeVisible();
  await expect(drawer(page).getByRole('status')).toContainText('En çok terzi var.');
  await expect(drawer(page).getByText('Gruplamalıyım.')).toBeHidden();
  await expect(drawer(page).locator('img')).toHaveCount(0);
  await expectAccessible(page);

  await button(page, 'Büyüt').click();
  await expect(page.getByRole('dialog', { name: 'Meslekler' }).getByText(sql)).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(button(page, 'Büyüt')).toBeFocused();
  await button(page, 'Dışa aktar').click();
  const download = page.waitForEvent('download');
  await page.getByRole('menuitem', { name: 'CSV' }).click();
  expect(readFileSync(await (await download).path(), 'utf8')).toContain('Terzi;2');

  await button(page, 'Yararlı değil').click();
  await button(page, 'Yorum ekle').click();
  await page.getByRole('textbox', { name: 'Yorum' }).fill('Boşları sayma');
  await page.keyboard.press('Enter');
  await expect(button(page, 'Yorum ekle')).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(drawer(page)).toBeHidden();
  await expect(search).toBeFocused();

  await page.getByRole('button', { name: /^Çalıştır/ }).click();
  await expect(page.getByRole('dialog').getByRole('cell', { name: 'Terzi' })).toBeVisible();
  await button(page, 'Kapat').last().click();
  await page.getByRole('link', { name: 'Geri bildirimler' }).click();
  await expect(page.getByRole('cell', { name: 'Boşları sayma' })).toBeVisible();
  await expectAccessible(page);
});

test('opens a record, and changes it only on approval', async ({ page, tenant, model }) => {
  const { id } = await tenant.admin.post('/citizens', {
    givenName: 'Ayşe',
    familyName: 'Yılmaz',
    occupation: 'Terzi',
  });
  await page.goto('/queries');
  await button(page, 'Asistan').click();
  model.script(
    calling('find_residents', {}),
    calling('open_record', { ref: 'r1_1_1' }),
    calling('set_appearance', { theme: 'dark' }),
    { text: 'Açtım.' },
  );
  await ask(page, 'Ayşe Yılmaz kaydını aç, koyu temaya geç');
  await expect(page).toHaveURL(`/citizens/${id}`);
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');

  model.script(calling('update_resident', { ref: 'open', fields: { occupation: 'Öğretmen' } }));
  await ask(page, 'Mesleğini öğretmen yap');
  const card = page.getByRole('group', { name: 'Kayıt değişikliği' });
  await expect(card.getByRole('cell')).toHaveText(['Terzi', 'Öğretmen']);
  await expect(button(page, 'Gönder')).toBeVisible();
  await expect(page.getByRole('main')).not.toContainText('Öğretmen');
  await expectAccessible(page);
  await button(page, 'Onayla').click();
  await expect(card).toContainText('Uygulandı');
  await expect(page.getByRole('main')).toContainText('Öğretmen');

  await page.setViewportSize({ width: 360, height: 700 });
  await expectAccessible(page);
  await button(page, 'Sohbetler').click();
  await page.getByRole('button', { name: /^Yeniden adlandır/ }).click();
  await page.getByRole('textbox', { name: 'Sohbetin adı' }).fill('Meslek düzeltme');
  await button(page, 'Kaydet').click();
  await button(page, 'Sil: Meslek düzeltme').click();
  await page
    .getByRole('dialog', { name: 'Sohbet silinsin mi?' })
    .getByRole('button', { name: 'Sil' })
    .click();
  await expect(drawer(page).getByText('Henüz sohbet yok')).toBeVisible();
});

test('filters the list, switches the language, and stays closed on a phone after a reload', async ({
  page,
  tenant,
  model,
}) => {
  await tenant.admin.post('/citizens', { givenName: 'Ayşe', gender: 'female' });
  await tenant.admin.post('/citizens', { givenName: 'Ali', gender: 'male' });
  await page.goto('/queries');
  await button(page, 'Asistan').click();
  model.script(
    calling('filter_list', { filter: { field: 'gender', operator: 'is', value: 'female' } }),
    calling('set_appearance', { language: 'en' }),
    { text: 'Done.' },
  );
  await ask(page, 'Kadınları listele ve İngilizceye geç');
  await expect(button(page, 'Gender: Female')).toBeVisible();
  await expect(page.getByRole('rowheader')).toHaveText(['Ayşe']);
  await expect(page.getByRole('log')).toContainText('Done.');

  await page.setViewportSize({ width: 360, height: 700 });
  await page.reload();
  await expect(button(page, 'Assistant')).toHaveAttribute('aria-expanded', 'false');
});

test('keeps an answer through a reload, stops one, and retries one that failed', async ({
  page,
  tenant,
  model,
}) => {
  await page.goto('/queries');
  await button(page, 'Asistan').click();
  const rest = gate();
  model.script({ text: ['Birinci', ' ikinci', ' üçüncü'], pause: rest.opened });
  await ask(page, 'anlat');
  const answers = page.getByRole('log').locator('app-markdown');
  await expect(answers).toHaveText(['Birinci']);
  await page.reload();
  await expect(answers).toHaveText(['Birinci']);
  rest.open();
  await expect(answers).toHaveText(['Birinci ikinci üçüncü']);

  model.script({ text: 'Uzayan', then: 'hang' }, { text: 'Yarım', then: 'error' }, { text: 'Bütün' });
  await ask(page, 'devam');
  await expect(answers.last()).toHaveText('Uzayan');
  await button(page, 'Durdur').click();
  await expect(drawer(page).getByText('Durduruldu')).toBeVisible();
  await ask(page, 'bir daha');
  await button(page, 'Yeniden dene').click();
  await expect(answers.last()).toHaveText('Bütün');
  await expect.poll(async () => (await tenant.admin.get('/credits')).balance).toBe(97);
});

test('follows the newest text in a long conversation, unless the reader has scrolled up', async ({
  page,
  tenant,
  model,
  kutuk,
}) => {
  const chat = await startChat(tenant.admin);
  await chat.ask('uzun sohbet');
  await kutuk.sql(
    `WITH chat AS (UPDATE chats SET last_position = 500 WHERE id = $1)
     INSERT INTO chat_messages (id, tenant_id, chat_id, owner_id, position, text, language, ai_mode, status, parts, source)
     SELECT gen_random_uuid(), tenant_id, chat_id, owner_id, n, 'soru ' || n, language, ai_mode, status, parts, source
     FROM chat_messages, generate_series(2, 500) n WHERE chat_id = $1`,
    [chat.id],
  );
  await page.goto('/queries');
  await button(page, 'Asistan').click();
  await button(page, 'Sohbetler').click();
  await page.getByRole('button', { name: /^uzun sohbet/ }).click();
  const log = page.getByRole('log');
  await expect(log.getByText('soru 500')).toBeInViewport();
  await button(page, 'Önceki mesajları göster').click();
  await expect(log.locator('app-chat-message')).toHaveCount(100);
  await expect(log.getByText('soru 451')).toBeInViewport();

  const rest = gate();
  model.script({
    text: [`${'satır\n\n'.repeat(40)}ortası`, `${'\n\nsatır'.repeat(40)}\n\nsonu`],
    pause: rest.opened,
  });
  await ask(page, 'anlat');
  await expect(log.getByText('ortası')).toBeInViewport();
  await log.hover();
  await page.mouse.wheel(0, -300);
  await expect(button(page, 'En yeniye git')).toBeVisible();
  rest.open();
  await expect(button(page, 'Gönder')).toBeVisible();
  await expect(log.getByText('sonu')).not.toBeInViewport();
  await button(page, 'En yeniye git').click();
  await expect(log.getByText('sonu')).toBeInViewport();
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

  await page.getByRole('link', { name: 'Yapay zekâ istekleri' }).click();
  const refused = page.getByRole('row').filter({ hasText: 'Denetimden geçemedi' });
  await expect(refused).toContainText('Veri sorunları özeti v1');
  await expectAccessible(page);
  await refused.getByRole('link').click();
  await expect(page.getByText('"recordsWithProblems": 1')).toBeVisible();
  await expect(page.getByText('250 kayıt hatalı.')).toBeVisible();
  await expectAccessible(page);
});

test('shows a message as the model saw it, and the operator why the provider refused', async ({
  page,
  tenant,
  model,
}) => {
  await page.goto('/queries');
  await button(page, 'Asistan').click();
  await ask(page, 'şahziye pekgöz kayıtlı mı? telefonu 0532 98 76 543');
  await drawer(page).getByText('Yapay zekâya giden metin').click();
  await expect(drawer(page).getByText('[NAME_1] [NAME_2] kayıtlı mı? telefonu [NUMBER_1]')).toBeVisible();
  await expectAccessible(page);

  model.script({ status: 404, message: 'model: claude-haiku-5-5' });
  await tenant.admin.post('/explanations/audit');
  await signIn(page, OPERATOR_EMAIL);
  await page.goto('/operator/model');
  await expect(page.getByText('Model ya da adres bulunamadı.')).toBeVisible();
  await expect(page.getByText('model: claude-haiku-5-5')).toBeVisible();
  await button(page, 'Bağlantıyı dene').click();
  await expect(page.getByText('claude-haiku-5-5 yanıt verdi')).toBeVisible();
  await expectAccessible(page);
});
