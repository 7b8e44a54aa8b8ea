import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { makeCertificate, writeCertificate } from '../../../test/support/certificates.js';
import { readSettings } from '../../platform/config/settings.js';
import type { Check } from '../check.js';
import { certificateCheck } from './certificate.check.js';
import { settingsCheck } from './settings.check.js';

const folder = mkdtempSync(join(tmpdir(), 'kutuk-'));
afterAll(() => rmSync(folder, { recursive: true }));

async function statusesOf(check: Check, environment: Record<string, string>) {
  return (await check.run({ settings: readSettings(environment) })).map(({ status }) => status);
}

it.each([
  [{}, {}, ['ok']],
  [{}, { HOST: '0.0.0.0' }, ['ok']],
  [{ to: 10 }, {}, ['warning']],
  [{ from: -9, to: -1 }, {}, ['problem']],
  [{ from: 1 }, {}, ['problem']],
  [{}, { PUBLIC_URL: 'https://other.test' }, ['ok', 'warning']],
  [{}, { TLS_KEY_FILE: join(folder, 'missing') }, ['problem']],
])('judges a certificate for the days %j with %j', async (dates, environment, statuses) => {
  const files = writeCertificate(folder, await makeCertificate(dates));
  expect(await statusesOf(certificateCheck, { ...files, ...environment })).toEqual(statuses);
});

it('counts a service with its own certificate as encrypted', async () => {
  const files = writeCertificate(folder, await makeCertificate());
  expect(await statusesOf(settingsCheck, { HOST: '0.0.0.0' })).toEqual(['warning']);
  expect(await statusesOf(settingsCheck, { HOST: '0.0.0.0', ...files })).toEqual(['ok']);
});
