import 'reflect-metadata';
import { jest } from '@jest/globals';
import { MasterKey } from '../../platform/crypto/master-key.js';
import { SignedTokensService } from './signed-tokens.service.js';

const claims = { tenantId: 'tenant', sessionId: 'session' };
const tokens = new SignedTokensService({ masterKey: new MasterKey('ab'.repeat(32)) } as never);

afterEach(() => jest.restoreAllMocks());

it('refuses a token that expires while it is cached', async () => {
  const expiresAt = (Math.floor(Date.now() / 1000) + 900) * 1000;
  const token = await tokens.sign('access', claims, new Date(expiresAt));
  expect(await tokens.verify('access', token)).toMatchObject(claims);

  const now = jest.spyOn(Date, 'now').mockReturnValue(expiresAt - 1);
  expect(await tokens.verify('access', token)).toMatchObject(claims);
  now.mockReturnValue(expiresAt);
  expect(await tokens.verify('access', token)).toBeUndefined();
});

it('does not take a cached token for another purpose', async () => {
  const token = await tokens.sign('access', claims, new Date(Date.now() + 900_000));
  expect(await tokens.verify('access', token)).toMatchObject(claims);
  expect(await tokens.verify('refresh', token)).toBeUndefined();
});
