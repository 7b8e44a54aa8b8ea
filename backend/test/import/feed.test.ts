import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { freePort, Leftovers, runKutuk } from '../operations/support.js';
import { sharedKutuk } from '../support/index.js';
import { register, storedBlocks } from './support.js';

const kutuk = sharedKutuk();
const leftovers = new Leftovers();
afterAll(leftovers.clear);

const BY_RECORD_NUMBER = ['--match-by', 'externalId', '--on-existing', 'update'];

async function town() {
  const tenant = await kutuk.createTenant();
  const keyFor = async (scope: string) =>
    (await tenant.admin.post('/api-keys', { name: 'Gece aktarımı', scopes: [scope], expiresInDays: 1 }))
      .key as string;
  const folder = leftovers.folder();
  const env = { KUTUK_API_KEY: await keyFor('imports:write'), DATA_DIR: join(folder, 'data') };
  const run = (args: string[], input = '', changed = {}) =>
    runKutuk(['import', '--url', kutuk.url, ...args], { ...env, ...changed }, input);
  return { ...tenant, keyFor, folder, run };
}

it('keeps the register current from a file and from standard input, and foretells that', async () => {
  const { id, admin, folder, run } = await town();
  const path = join(folder, 'gece "ş".csv');
  writeFileSync(path, 'Sicil No,Adı,Soyadı,Doğum Tarihi,Borç\nS1,Ali,Er,01/02/1980,5\nS2,Nur,Ak,,7\n');
  const first = await run([path]);
  expect(first).toMatchObject({ code: 0, stdout: expect.stringContaining('rows: 2\ncreated: 2\n') });
  expect(first.stdout).toContain('Column 5 (Borç): not imported');
  expect(first.stdout).toMatch(/^Notice: .+ \(date_order_assumed\)$/m);
  const before = await register(admin);

  const next = 'Sicil No,Adı,Soyadı\nS1,Ali,Erdem\nS2,Nur,Ak\nS3,Oya,Su\n';
  const counts = expect.stringContaining('created: 1\nupdated: 1\nskipped: 1\n');
  expect(await run(['-', ...BY_RECORD_NUMBER, '--dry-run'], next)).toMatchObject({ code: 0, stdout: counts });
  expect(await register(admin)).toEqual(before);
  expect(await storedBlocks(kutuk, id)).toEqual([]);

  expect(await run(['-', ...BY_RECORD_NUMBER], next)).toMatchObject({ code: 0, stdout: counts });
  expect(await register(admin)).toEqual([
    'Ali;Erdem;1980-02-01;;active',
    'Nur;Ak;;;active',
    'Oya;Su;;;active',
  ]);
  expect((await admin.get('/imports')).items).toMatchObject([
    { status: 'done' },
    { status: 'cancelled' },
    { status: 'done', fileName: 'gece _ş_.csv' },
  ]);
  expect(existsSync(join(folder, 'data'))).toBe(false);
});

it('names the cause of each failure, gives it an exit code, and leaves no upload', async () => {
  const { id, folder, keyFor, run } = await town();
  const names = 'Adı,Soyadı\nAli,Er\n';
  const cases = [
    [run(['-'], 'Ad,Soyad,Adres\nAli,Er,"Gül Sokak\nNur,Ak,Lale Sokak'), 1, /malformed_file/],
    [run(['-', ...BY_RECORD_NUMBER, '--dry-run'], names), 1, /column of record numbers/],
    [run([join(folder, 'none.csv')]), 2, /no such file/],
    [run([folder]), 2, /is a folder/],
    [run(['-'], names, { KUTUK_API_KEY: 'wrong' }), 3, /wrong, expired or revoked/],
    [run(['-'], names, { KUTUK_API_KEY: await keyFor('citizens:read') }), 3, /imports:write/],
    [run(['-', '--url', `http://127.0.0.1:${await freePort()}`], names), 4, /cannot be reached/],
  ] as const;
  for (const [result, code, cause] of cases) {
    expect(await result).toMatchObject({ code, stderr: expect.stringMatching(cause) });
  }
  expect(await storedBlocks(kutuk, id)).toEqual([]);
});
