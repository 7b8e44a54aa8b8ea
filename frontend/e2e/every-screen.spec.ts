import type { Page } from '@playwright/test';
import {
  accessibilityFaults,
  expect,
  importGenerated,
  OPERATOR_EMAIL,
  signIn,
  test,
} from './support/index.js';

// Each feature's own tests use Turkish, the light theme and a wide window. These use English, dark and a phone.
test.use({ colorScheme: 'dark', viewport: { width: 360, height: 740 } });

/** Opens every page of the menu and each of its tabs, and returns the accessibility faults of each. */
async function walkThroughMenu(page: Page) {
  await page.addInitScript(() => location.host && localStorage.setItem('kutuk.language', 'en'));
  await page.goto('/account');
  const found: Record<string, string[]> = {};
  const inspect = async (path: string) => {
    await expect(page).toHaveURL((url) => url.pathname.startsWith(path));
    await expect(page.getByRole('heading', { level: 1 })).toBeVisible();
    found[new URL(page.url()).pathname] = await accessibilityFaults(page);
    await expect(page.getByText('Could not load')).toHaveCount(0);
  };
  await inspect('/account');

  for (const link of await page.locator('#menu a').all()) {
    await page.getByRole('button', { name: 'Main menu' }).click();
    await link.click();
    await expect(link).toHaveAttribute('aria-current', 'page');
    await inspect((await link.getAttribute('href'))!);
    for (const tab of (await page.locator('a[role=tab]').all()).slice(1)) {
      await tab.dispatchEvent('click');
      await inspect((await tab.getAttribute('href'))!);
    }
  }
  return {
    paths: Object.keys(found),
    faults: Object.entries(found).filter(([, faults]) => faults.length > 0),
  };
}

test("an admin's screens are accessible in English on a dark phone", async ({ page, tenant }) => {
  test.slow();
  await importGenerated(tenant.admin, { count: 30 });
  const { paths, faults } = await walkThroughMenu(page);
  expect(paths).toEqual(expect.arrayContaining(['/', '/citizens', '/staff/keys']));
  // This server has no model.
  expect(paths.filter((path) => ['/credits', '/model-calls'].includes(path))).toEqual([]);
  await expect(page.locator('app-credit-badge')).toHaveCount(0);
  expect(faults).toEqual([]);
});

test("an operator's screens are too, and none is about residents", async ({ page }) => {
  await signIn(page, OPERATOR_EMAIL);
  const { paths, faults } = await walkThroughMenu(page);
  expect(paths.filter((path) => !path.startsWith('/operator/'))).toEqual(['/account']);
  expect(faults).toEqual([]);
});
