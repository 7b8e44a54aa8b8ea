import { expect, type Locator } from '@playwright/test';

const LIMIT_BYTES = 300_000;

/**
 * Opens the path as a browser with no cache and no Brotli, and adds up the bodies of all that it fetches until
 * `lastToShow` is there and the network is idle: the page, scripts, styles, fonts, icons, texts and API replies.
 */
export async function expectSmallFirstLoad(path: string, lastToShow: Locator) {
  const page = lastToShow.page();
  const devTools = await page.context().newCDPSession(page);
  await devTools.send('Network.enable');
  await devTools.send('Network.clearBrowserCache');
  await page.setExtraHTTPHeaders({ 'Accept-Encoding': 'gzip' });
  await page.goto(path, { waitUntil: 'networkidle' });
  await expect(lastToShow).toBeVisible();

  const bytes = await page.evaluate(() =>
    performance
      .getEntries()
      .reduce((sum, entry) => sum + ((entry as PerformanceResourceTiming).encodedBodySize ?? 0), 0),
  );
  console.log(
    `The first load of ${new URL(page.url()).pathname} is ${Math.round(bytes / 1000)} kB with gzip.`,
  );
  expect(bytes).toBeGreaterThan(0);
  expect(bytes, 'The first load, which only a production build keeps small').toBeLessThanOrEqual(LIMIT_BYTES);
}
