import { type Page, test } from '@playwright/test';
import { expectAccessible } from './accessibility.js';

const PHONE = { width: 390, height: 800 };

/** Checks the screen with axe, and keeps a picture of it among the test's results. */
export async function inspect(page: Page, name: string) {
  await expectAccessible(page);
  await page.evaluate(() => scrollTo(0, 0));
  await page.screenshot({ path: test.info().outputPath(`${name}.png`), fullPage: true });
}

export async function inspectOnPhone(page: Page, name: string) {
  const size = page.viewportSize()!;
  await page.setViewportSize(PHONE);
  await inspect(page, `${name}-phone`);
  await page.setViewportSize(size);
}
