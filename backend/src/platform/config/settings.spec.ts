import { readFileSync } from 'node:fs';
import { readSettings, SETTING_NAMES } from './settings.js';

it('documents every setting, and no other', () => {
  const page = readFileSync(new URL('../../../../docs/configuration.md', import.meta.url), 'utf8');
  const documented = page.match(/^\| `[^|]+/gm)!.flatMap((cell) => cell.match(/[A-Z_]+/g)!);
  expect(documented.sort()).toEqual(SETTING_NAMES.toSorted());
});

it('takes an empty value for none', () => {
  expect(readSettings({ PORT: '', REDIS_URL: '' })).toMatchObject({ PORT: 3000 });
});

it.each([
  ['?options=-c%20a%3Db', undefined, '?options=-c%20a%3Db'],
  ['?sslmode=require', undefined, '?sslmode=verify-full'],
  ['?sslmode=require&uselibpqcompat=true', undefined, '?sslmode=require&uselibpqcompat=true'],
  ['', '/a b.pem', '?sslrootcert=%2Fa+b.pem'],
])('gives the driver the options %j and the CA file %j as %j', (given, DATABASE_CA_FILE, used) => {
  const url = 'postgres://user:p%40ss@host/db';
  expect(readSettings({ DATABASE_URL: url + given, DATABASE_CA_FILE }).DATABASE_URL).toBe(url + used);
});

const TRUSTING = { OIDC_TRUST_EMAIL: 'true', OIDC_CLIENT_ID: 'a', OIDC_CLIENT_SECRET: 'b' };

it.each([
  [{ PORT: '70000' }, 'PORT must be a whole number from 0 to 65535'],
  [{ MASTER_KEY: 'short' }, 'MASTER_KEY must be 64 hexadecimal digits'],
  [{ REDIS_URL: 'localhost' }, 'REDIS_URL must be a URL'],
  [{ OPERATOR_EMAIL: 'a@example.org' }, 'OPERATOR_EMAIL needs OPERATOR_PASSWORD'],
  [{ DATABASE_APP_URL: 'postgres://a@h/d', DATABASE_SANDBOX_URL: 'postgres://b@h/d' }, 'needs DATABASE_URL'],
  [{ TLS_CERT_FILE: 'a' }, 'TLS_CERT_FILE needs TLS_KEY_FILE'],
  [{ TLS_CERT_FILE: 'a', TLS_KEY_FILE: 'b', PUBLIC_URL: 'http://example.org' }, 'must begin with https://'],
  [{ OIDC_TRUST_EMAIL: 'maybe' }, 'OIDC_TRUST_EMAIL must be true or false'],
  [{ ...TRUSTING, OIDC_ISSUER: 'https://login.microsoftonline.com/Common/v2.0' }, 'an issuer of your own'],
  [{ ...TRUSTING, OIDC_ISSUER: 'https://accounts.google.com' }, 'an issuer of your own'],
])('refuses %j', (environment, message) => {
  expect(() => readSettings(environment)).toThrow(message);
});
