import {
  eventually,
  importFile,
  type Kutuk,
  previewFile,
  sharedKutuk,
  startKutuk,
  uploadFile,
  importReaches,
  validNationalId,
  waitForImport,
} from '../support/index.js';
import { file, holdRecord, jobsEnd, storedBlocks } from './support.js';

const rows = (count: number) =>
  Array.from({ length: count }, (_, index) => `${validNationalId(index)};Ali;Er;;Terzi;`);

/** An import that has written 199 records, and waits to update one. */
async function stoppedInTheMiddle(kutuk: Kutuk) {
  const tenant = await kutuk.createTenant();
  const known = await tenant.admin.post('/citizens', { givenName: 'Ali', nationalId: validNationalId(0) });
  const { id } = await previewFile(tenant.admin, file(...rows(200)));
  const hold = await holdRecord(kutuk, known.id);
  await tenant.admin.post(`/imports/${id}/commit`, { onExisting: 'update' });
  return { tenant, id, known, hold, pid: await hold.blocked() };
}

async function expectImportedOnce(
  kutuk: Kutuk,
  { tenant, id, known }: Awaited<ReturnType<typeof stoppedInTheMiddle>>,
) {
  const admin = await kutuk.signIn(tenant.email);
  expect((await waitForImport(admin, id)).counts).toMatchObject({ created: 199, updated: 1 });
  await jobsEnd(kutuk, tenant.id);
  expect((await admin.get('/citizens')).total).toBe(200);
  expect(await admin.get(`/citizens/${known.id}`)).toMatchObject({ version: 2, occupation: 'Terzi' });
  expect((await admin.all('/audit')).filter(({ type }) => type === 'import.committed')).toHaveLength(1);
}

it('shows its progress but none of its rows while it runs, and leaves no trace when cancelled', async () => {
  const kutuk = sharedKutuk();
  const { tenant, id, known, hold } = await stoppedInTheMiddle(kutuk);
  const { admin } = tenant;
  await eventually(async () => (await admin.get(`/imports/${id}`)).progress?.phase === 'updating');
  expect((await admin.get('/citizens')).total).toBe(1);

  expect((await admin.post(`/imports/${id}/cancel`)).status).toBe('cancelled');
  await hold.release();
  await jobsEnd(kutuk, tenant.id);
  expect(await admin.all('/citizens')).toEqual([known]);
  expect(await admin.get(`/imports/${id}`)).toMatchObject({ status: 'cancelled', counts: { created: 0 } });
  expect((await admin.get(`/imports/${id}/rows`)).total).toBe(0);
  expect(await storedBlocks(kutuk, tenant.id)).toEqual([]);
  expect(await admin.refusal('POST', `/imports/${id}/commit`, {})).toBe('409 wrong_import_status');
});

it('completes once after losing its database connection', async () => {
  const kutuk = sharedKutuk();
  const run = await stoppedInTheMiddle(kutuk);
  await kutuk.sql('SELECT pg_terminate_backend($1)', [run.pid]);
  await run.hold.release();
  await expectImportedOnce(kutuk, run);
});

it('completes once after its worker is killed', async () => {
  const first = await startKutuk();
  try {
    const run = await stoppedInTheMiddle(first);
    await first.kill();
    await run.hold.release();
    const second = await startKutuk({ beside: first });
    await expectImportedOnce(second, run).finally(() => second.stop());
  } finally {
    await first.stop();
  }
});

it('imports once when its job is delivered twice', async () => {
  const kutuk = sharedKutuk();
  const run = await stoppedInTheMiddle(kutuk);
  await kutuk.sql(
    `INSERT INTO jobs (id, tenant_id, name, payload, context)
     SELECT gen_random_uuid(), tenant_id, name, payload, context FROM jobs WHERE tenant_id = $1 AND name = 'import.commit'`,
    [run.tenant.id],
  );
  await run.hold.release();
  await expectImportedOnce(kutuk, run);
});

it('fails once its attempts are used up, and tells the operator why a retry would not help', async () => {
  const kutuk = sharedKutuk();
  const { tenant, id, hold, pid } = await stoppedInTheMiddle(kutuk);
  const [job] = await kutuk.sql(
    `UPDATE jobs SET attempts = 5 WHERE tenant_id = $1 AND name = 'import.commit' RETURNING id`,
    [tenant.id],
  );
  await kutuk.sql('SELECT pg_terminate_backend($1)', [pid]);
  await hold.release();
  expect((await importReaches(tenant.admin, id, 'failed')).error.code).toBe('internal_error');
  await eventually(
    async () => (await kutuk.sql('SELECT failed_at FROM jobs WHERE id = $1', [job.id]))[0].failed_at,
  );

  const operator = await kutuk.operator();
  expect(await operator.refusal('POST', `/failed-jobs/${job.id}/retry`)).toBe('409 job_not_retryable');
  await operator.delete(`/failed-jobs/${job.id}`);
  expect((await tenant.admin.get('/citizens')).total).toBe(1);
});

it('imports once on a double click, and refuses a second commit with other choices', async () => {
  const { admin } = await sharedKutuk().createTenant();
  const { id } = await previewFile(admin, file(...rows(3)));
  await Promise.all([1, 2, 3].map(() => admin.post(`/imports/${id}/commit`, { onExisting: 'add' })));
  await waitForImport(admin, id);
  expect(await admin.refusal('POST', `/imports/${id}/commit`, {})).toBe('409 wrong_import_status');
  expect(await admin.refusal('POST', `/imports/${id}/cancel`)).toBe('409 wrong_import_status');
  expect((await admin.get('/citizens')).total).toBe(3);
});

it('keeps none of a file that turns out to be broken near its end', async () => {
  const { admin } = await sharedKutuk().createTenant();
  await importFile(admin, file(';Nur;Ak;;;'));
  const id = await uploadFile(admin, file(...rows(12_000), `;Oya;Su;;${'x'.repeat(10_001)};`));
  await importReaches(admin, id, 'ready');
  // The count that follows the preview may find the fault first, and then there is nothing to commit.
  await admin.request('POST', `/imports/${id}/commit`, {});
  const { status, error } = await importReaches(admin, id, 'done');
  expect({ status, ...error }).toEqual({
    status: 'failed',
    code: 'too_large',
    message: expect.stringContaining('12002'),
  });
  expect((await admin.get('/citizens')).total).toBe(1);
});
