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
  [{ PORT: '70000' }, 'PORT must be a whole number from 0 to 65535'],
  [{ MASTER_KEY: 'short' }, 'MASTER_KEY must be 64 hexadecimal digits'],
  [{ REDIS_URL: 'localhost' }, 'REDIS_URL must be a URL'],
  [{ OPERATOR_EMAIL: 'a@example.org' }, 'OPERATOR_EMAIL needs OPERATOR_PASSWORD'],
  [{ DATABASE_APP_URL: 'postgres://a@h/d', DATABASE_SANDBOX_URL: 'postgres://b@h/d' }, 'needs DATABASE_URL'],
])('refuses %j', (environment, message) => {
  expect(() => readSettings(environment)).toThrow(message);
});
