import { createPrivateKey, generateKeyPairSync } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:https';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { jest } from '@jest/globals';
import { makeCertificate, writeCertificate } from '../../../test/support/certificates.js';
import { publicUrlOf } from '../config/public-url.js';
import { readSettings } from '../config/settings.js';
import { log } from '../logging/log.js';
import { followRenewals } from './certificate-renewal.js';
import { readCertificate } from './certificate.js';

const folder = mkdtempSync(join(tmpdir(), 'kutuk-'));
afterAll(() => rmSync(folder, { recursive: true }));
afterEach(() => jest.useRealTimers());

const [good, other, expired, early] = await Promise.all(
  [{}, {}, { from: -9, to: -1 }, { from: 1 }].map(makeCertificate),
);
const pem = { type: 'pkcs8', format: 'pem' } as const;
const lockedKey = createPrivateKey(good.key).export({ ...pem, cipher: 'aes-128-cbc', passphrase: 'x' });
const keyOfAnotherKind = generateKeyPairSync('ed25519').privateKey.export(pem);

const UNUSABLE = [
  ['an empty certificate', { ...other, cert: '' }, 'TLS_CERT_FILE must hold whole'],
  ['half a certificate', { ...other, cert: other.cert.slice(0, 200) }, 'TLS_CERT_FILE must hold whole'],
  ['half a chain', { ...other, cert: other.cert + good.cert.slice(0, 200) }, 'TLS_CERT_FILE must hold whole'],
  ['half a key', { ...other, key: other.key.slice(0, 100) }, 'TLS_KEY_FILE must hold a whole key'],
  ['a key with a passphrase', { ...good, key: String(lockedKey) }, 'with no passphrase'],
  ['another key', { ...other, key: good.key }, 'is not the key'],
  ['a key of another kind', { ...other, key: String(keyOfAnotherKind) }, 'is not the key'],
] as const;

it.each(UNUSABLE)('refuses %s', (_name, certificate, message) => {
  expect(() => readCertificate(writeCertificate(folder, certificate))).toThrow(message);
});

it('takes a renewal only when it is whole and in force', () => {
  jest.useFakeTimers();
  log.level = 'silent';
  const files = writeCertificate(folder, good);
  const server = createServer(good);
  const renewals = jest.spyOn(server, 'setSecureContext');
  followRenewals(server, files, readCertificate(files)!);
  for (const certificate of [...UNUSABLE.map((row) => row[1]), expired, early, good, other, other]) {
    writeCertificate(folder, certificate);
    jest.advanceTimersByTime(2000);
  }
  rmSync(files.TLS_KEY_FILE);
  jest.advanceTimersByTime(2000);
  expect(renewals.mock.calls).toEqual([[other]]);
});

it.each([
  [{}, 'https://127.0.0.1:3000'],
  [{ HOST: '0.0.0.0', PORT: '443' }, 'https://kutuk.test'],
  [{ PUBLIC_URL: 'https://example.org/' }, 'https://example.org'],
])('makes links for %j with %s', (environment, url) => {
  expect(publicUrlOf(readSettings({ ...writeCertificate(folder, good), ...environment }))).toBe(url);
});
