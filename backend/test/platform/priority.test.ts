import { getPriority } from 'node:os';
import pg from 'pg';
import {
  eventually,
  type Kutuk,
  previewFile,
  sharedKutuk,
  startKutuk,
  waitForImport,
} from '../support/index.js';

const onLinux = process.platform === 'linux' ? it : it.skip;

/** Starts an import that waits for a lock, and gives the database process of its job. */
async function blockedImport(kutuk: Kutuk) {
  const { id: tenantId, admin } = await kutuk.createTenant();
  const { id } = await previewFile(admin, 'Ad;Soyad\nAli;Kaya');
  const obstacle = new pg.Client(kutuk.databaseUrl);
  await obstacle.connect();
  await obstacle.query('SELECT pg_advisory_lock(hashtextextended($1, 0))', [`${tenantId}:import`]);
  await admin.post(`/imports/${id}/commit`);
  const { pid } = await eventually(async () => {
    const { rows } = await obstacle.query(
      'SELECT pid FROM pg_locks WHERE NOT granted AND pg_backend_pid() = ANY(pg_blocking_pids(pid))',
    );
    return rows[0];
  });
  const finish = () => obstacle.end().then(() => waitForImport(admin, id));
  return { pid, finish };
}

onLinux('lowers the database process of a long job, unless JOB_PRIORITY is normal', async () => {
  const kutuk = await startKutuk({ env: { JOB_PRIORITY: '' } });
  try {
    // This job starts first, so it has run long enough once the other one has been lowered.
    const normal = await blockedImport(sharedKutuk());
    const low = await blockedImport(kutuk);
    await eventually(async () => getPriority(low.pid) >= 15);
    expect(getPriority(normal.pid)).toBe(getPriority());

    for (const { finish } of [normal, low]) expect((await finish()).counts.created).toBe(1);
    // A request must never get the lowered connection.
    await eventually(
      async () => (await kutuk.sql('SELECT FROM pg_stat_activity WHERE pid = $1', [low.pid])).length === 0,
    );
  } finally {
    await kutuk.stop();
  }
});
