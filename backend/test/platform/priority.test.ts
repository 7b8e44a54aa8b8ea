import { getPriority } from 'node:os';
import pg from 'pg';
import { eventually, previewFile, sharedKutuk, waitForImport } from '../support/index.js';

const kutuk = sharedKutuk();
const onLinux = process.platform === 'linux' ? it : it.skip;

onLinux('lowers the database process of a long job, and never hands it to a request', async () => {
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
  await eventually(async () => getPriority(pid) >= 15);

  await obstacle.end();
  expect((await waitForImport(admin, id)).counts.created).toBe(1);
  await eventually(
    async () => (await kutuk.sql('SELECT FROM pg_stat_activity WHERE pid = $1', [pid])).length === 0,
  );
});
