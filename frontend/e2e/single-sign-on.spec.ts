import { startIdentityProvider } from '../../backend/test/support/identity-provider.js';
import { expect, sharedKutuk, startKutuk, test } from './support/index.js';

test('signs in through a trusted Entra tenant, and lands on the page that was asked for', async ({
  page,
  faults,
}) => {
  // The provider is on another site than the console, so that the browser applies its rules for cookies.
  const provider = await startIdentityProvider({
    host: 'localhost',
    path: '/3f2a7c1e-5b9d-4e60-8a41-0c6d2e9b7f15/v2.0',
  });
  faults.allow(/^A request to http:\/\/localhost:/);
  const env = { ...provider.env, OIDC_TRUST_EMAIL: 'true' };
  const kutuk = await startKutuk({ command: 'api', beside: sharedKutuk(), env });
  try {
    provider.admit(kutuk.url);
    const { email } = await kutuk.createTenant();
    // Entra says nothing about the address unless it is told to.
    provider.accounts.set('clerk', { email });

    await page.goto(`${kutuk.url}/bin`);
    await page.getByRole('link', { name: 'Kurum hesabıyla giriş yap' }).click();
    await page.getByLabel('Account').fill('clerk');
    await page.getByRole('button', { name: 'Sign in' }).click();
    await expect(page).toHaveTitle('Çöp kutusu · Kütük');
    await expect(page).toHaveURL(`${kutuk.url}/bin`);
  } finally {
    await page.close();
    await kutuk.stop();
    provider.stop();
  }
});
