import { test as base, expect, type Page } from '@playwright/test';
import { type Kutuk, PASSWORD, sharedKutuk, type TestTenant } from '../../../backend/test/support/index.js';
import { PageFaults } from './page-faults.js';

export * from '../../../backend/test/support/index.js';
export * from './accessibility.js';
export * from './controls.js';
export * from './first-load.js';
export * from './inspect.js';
export { expect };

interface Fixtures {
  /** The run's shared server, which has no model. Override it with `test.extend` to use another. */
  kutuk: Kutuk;
  /** A new municipality. The page is signed in as its admin; `tenant.admin` calls the API. */
  tenant: TestTenant;
  faults: PageFaults;
}

/** Signs the page's browser in without the form. It takes effect at the next `page.goto`. */
export async function signIn(page: Page, email: string, password = PASSWORD) {
  await expect(await page.request.post('/api/v1/auth/login', { data: { email, password } })).toBeOK();
}

// Playwright reads a fixture's dependencies from its first parameter, which must be destructured even if it is empty.
/* eslint-disable no-empty-pattern */
export const test = base.extend<Fixtures>({
  launchOptions: [({}, use) => use({ executablePath: process.env.CHROMIUM_PATH }), { scope: 'worker' }],
  kutuk: ({}, use) => use(sharedKutuk()),
  baseURL: ({ kutuk }, use) => use(kutuk.url),
  tenant: async ({ kutuk, page }, use) => {
    const tenant = await kutuk.createTenant();
    await signIn(page, tenant.email);
    await use(tenant);
  },
  faults: [
    async ({ context }, use) => {
      const faults = new PageFaults();
      await faults.watch(context);
      await use(faults);
      expect(faults.unexpected()).toEqual([]);
    },
    { auto: true },
  ],
});
