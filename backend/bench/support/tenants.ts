import { rmSync } from 'node:fs';
import { join } from 'node:path';
import type { GeneratorOptions } from '../../src/demo/generator/generate-residents.js';
import { writeResidentsCsv } from '../../src/demo/generator/residents-csv.js';
import { eventually, importFile, type Kutuk, scratchFolder } from '../../test/support/index.js';

/** Gives `use` the path of a file that is removed afterwards. */
export async function withScratchFile<T>(name: string, use: (path: string) => Promise<T>) {
  const folder = scratchFolder();
  try {
    return await use(join(folder, name));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Waits for the jobs that follow an import, such as the scan for duplicates, and does autovacuum's part. */
export async function comeToRest(kutuk: Kutuk) {
  await eventually(
    async () => (await kutuk.sql('SELECT FROM jobs WHERE failed_at IS NULL')).length === 0,
    600_000,
  );
  await kutuk.sql('VACUUM citizens, register_tallies');
}

/** A new tenant with exactly `count` generated residents, loaded through the real import. */
export async function loadedTenant(
  kutuk: Kutuk,
  residents: GeneratorOptions,
  options?: Parameters<Kutuk['createTenant']>[0],
) {
  const tenant = await kutuk.createTenant(options);
  await withScratchFile('residents.csv', async (path) => {
    await writeResidentsCsv(path, residents);
    await importFile(tenant.admin, { path }, { onExisting: 'add' });
  });
  await comeToRest(kutuk);
  return tenant;
}
