import { isSingleTenant, verifiedEmail } from './verified-email.js';

it.each([
  [{ email_verified: true }, false, true],
  [{ xms_edov: true }, false, true],
  [{ xms_edov: '1' }, false, true],
  [{}, true, true],
  [{}, false, false],
  [{ email_verified: 'false' }, false, false],
  [{ email_verified: false }, true, false],
  [{ xms_edov: '0' }, true, false],
  [{ email_verified: true, xms_edov: false }, true, false],
])('with %j and trust %s, takes the address: %s', (claims, isTrusted, isTaken) => {
  expect(verifiedEmail({ email: 'Ali@Example.org', ...claims }, isTrusted)).toBe(
    isTaken ? 'ali@example.org' : undefined,
  );
});

it('tells one organisation’s issuer from a shared one', () => {
  const entra = (tenant: string) => `https://login.microsoftonline.com/${tenant}/v2.0`;
  const town = entra('3f2a7c1e-5b9d-4e60-8a41-0c6d2e9b7f15');
  const personalAccounts = entra('9188040d-6c67-4c5b-b112-36a304b66dad');
  expect(isSingleTenant(town, town)).toBe(true);
  expect(isSingleTenant(entra('{tenantid}'), town)).toBe(false);
  expect(isSingleTenant(personalAccounts, personalAccounts)).toBe(false);
});
