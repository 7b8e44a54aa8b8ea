import { readFileSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { read, utils } from '@e965/xlsx';
import type { Page } from '@playwright/test';
import { button, choose, expect, inspect, inspectOnPhone, test } from './support/index.js';

const fixture = (name: string) =>
  fileURLToPath(new URL(`../../backend/src/import/fixtures/${name}`, import.meta.url));

const UNKNOWN = 'Bilinmiyor';
const TOTAL = 'Toplam';

/** What the list means, for those whose disability rate is over 40. */
const PEOPLE = readFileSync(fixture('aid-list.meant.jsonl'), 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line))
  .filter((person) => person['Engel Oranı'] > 40)
  .map((person) => ({
    place: person.neighbourhood ?? UNKNOWN,
    kinds: person['Yardım Türü'].length > 0 ? person['Yardım Türü'] : [UNKNOWN],
    income: person.Gelir,
  }));
const PLACES = [...new Set(PEOPLE.map(({ place }) => place))];
const KINDS = [...new Set<string>(PEOPLE.flatMap(({ kinds }) => kinds))];

function figuresOf(place: string, kind: string) {
  const people = PEOPLE.filter(
    (one) => [TOTAL, one.place].includes(place) && [TOTAL, ...one.kinds].includes(kind),
  );
  const incomes = people.map(({ income }) => income).filter((income) => income !== null);
  const cents = incomes.reduce((sum, income) => sum + Math.round(income * 100), 0);
  return { count: people.length, income: incomes.length > 0 ? cents / 100 : null };
}

const cellsOf = (places: string[], kinds: string[]) =>
  places
    .flatMap((place) => kinds.map((kind) => ({ place, kind, ...figuresOf(place, kind) })))
    .filter(({ count }) => count > 0);

// As JSON, a number and its digits as text differ.
const sorted = (rows: unknown[]) => rows.map((row) => JSON.stringify(row)).sort();

async function exported(page: Page, { withTotals }: { withTotals: boolean }) {
  await button(page, 'Dışa aktar').click();
  await page.getByRole('checkbox', { name: 'çapraz tablo olarak' }).setChecked(withTotals);
  const downloading = page.waitForEvent('download');
  await button(page, 'İndir').click();
  const { Sheets, SheetNames } = read(await buffer(await (await downloading).createReadStream()));
  await expect(page.getByRole('dialog')).toBeHidden();
  return utils.sheet_to_json<any[]>(Sheets[SheetNames[0]!]!, { header: 1, defval: null });
}

test('from an aid list to income and people by neighbourhood and kind of aid', async ({
  page,
  tenant: _tenant,
}) => {
  await page.setViewportSize({ width: 1360, height: 900 });
  await page.goto('/imports');
  const chooser = page.waitForEvent('filechooser');
  await button(page, 'Dosya seç').click();
  await (await chooser).setFiles(fixture('aid-list.csv'));
  await button(page, /^Önerilen \d alanı ekle$/).click();
  await expect(page.getByRole('cell', { name: '26.579,50' })).toBeVisible();
  await button(page, 'İçe aktar').click();
  await expect(page.locator('dt:text-is("Eklenen") + dd').first()).toHaveText(/[1-9]/);

  await page.getByRole('link', { name: 'Raporlar', exact: true }).click();
  await page.getByRole('link', { name: 'Yeni rapor' }).click();
  await button(page, 'Filtre ekle').click();
  await choose(page, 'Alan', 'Mahalle');
  await expect(page.getByRole('checkbox', { name: /akdere/i })).toHaveAccessibleName('Akdere (50)');
  await inspect(page, 'places');
  await inspectOnPhone(page, 'places');
  await choose(page, 'Alan', 'Engel Oranı');
  await choose(page, 'Koşul', 'Şundan büyük');
  await page.getByRole('textbox', { name: 'Değer' }).fill('%40');
  await button(page, 'Uygula').click();
  await expect(button(page, 'Engel Oranı: 40 üstü')).toBeVisible();
  await choose(page, 'Gruplama', 'Mahalle');
  await choose(page, 'İkinci gruplama', 'Yardım Türü');
  await button(page, 'Hesaplama ekle').click();
  await choose(page, 'Hesaplanan alan', 'Gelir');

  const lira = (amount: number | null) => amount?.toLocaleString('tr', { minimumFractionDigits: 2 }) ?? '—';
  const expected = cellsOf([...PLACES, TOTAL], [...KINDS, TOTAL]).flatMap(
    ({ place, kind, count, income }) => [
      `${place}, ${kind}, Kişi Sayısı: ${count}`,
      `${place}, ${kind}, Gelir (toplam): ${lira(income)}`,
    ],
  );
  const links = page.getByRole('table').getByRole('link');
  const shown = async () =>
    (await links.evaluateAll((all) => all.map((link) => link.getAttribute('aria-label')))).sort();
  expect(expected.length).toBeGreaterThan(40);
  await expect.poll(shown).toEqual(expected.sort());
  await inspect(page, 'cross-table');
  await inspectOnPhone(page, 'cross-table');

  await page.getByRole('radio', { name: 'Grafik' }).click();
  await choose(page, 'Grafikte gösterilen', 'Gelir (toplam)');
  await expect(page.getByRole('img', { name: 'Mahalle, Yardım Türü, Gelir (toplam)' })).toContainText(
    figuresOf('Akdere', 'Gıda').income!.toLocaleString('tr'),
  );
  await inspect(page, 'chart');
  await page.getByRole('radio', { name: 'Tablo' }).click();

  const [across, ...down] = await exported(page, { withTotals: true });
  const kinds = across!
    .filter((_, index) => index % 2 === 1)
    .map((header) => header.replace(' – Kişi Sayısı', ''));
  expect(kinds.toSorted()).toEqual([...KINDS, TOTAL].sort());
  const lineOf = (place: string) => [
    place,
    ...kinds.map((kind) => figuresOf(place, kind)).flatMap(({ count, income }) => [count || null, income]),
  ];
  expect(sorted(down)).toEqual(sorted([...PLACES, TOTAL].map(lineOf)));

  const [headers, ...rows] = await exported(page, { withTotals: false });
  expect(headers).toEqual(['Mahalle', 'Yardım Türü', 'Kişi Sayısı', 'Gelir (toplam)']);
  expect(sorted(rows)).toEqual(
    sorted(cellsOf(PLACES, KINDS).map(({ place, kind, count, income }) => [place, kind, count, income])),
  );

  await page.getByRole('link', { name: 'Akdere, Gıda, Kişi Sayısı' }).click();
  await expect(button(page, 'Mahalle: Akdere')).toBeVisible();
  await expect(button(page, 'Yardım Türü: Gıda')).toBeVisible();
  await expect(page.getByRole('rowheader')).toHaveCount(figuresOf('Akdere', 'Gıda').count);
});
