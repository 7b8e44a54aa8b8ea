import { setTimeout } from 'node:timers/promises';
import { type KutukProcess, type TestTenant, uploadFile, waitForImport } from '../../test/support/index.js';
import { memoryOf, timed } from '../support/index.js';

/** Imports a file as a client would, while a colleague keeps opening the list. */
export async function timeImport(kutuk: KutukProcess, tenant: TestTenant, path: string) {
  const { admin } = tenant;
  const colleague = (await tenant.addUser('viewer')).client;
  const listTimes: number[] = [];
  let isRunning = true;
  const browsing = (async () => {
    for (; isRunning; await setTimeout(200))
      listTimes.push((await timed(() => colleague.get('/citizens'))).ms);
  })();

  try {
    const upload = await timed(() => uploadFile(admin, { path }));
    const id = upload.result;
    const preview = await timed(() => waitForImport(admin, id, 'ready'));
    const commit = await timed(() =>
      admin.post(`/imports/${id}/commit`).then(() => waitForImport(admin, id)),
    );
    return {
      id,
      counts: commit.result.counts,
      uploadSeconds: upload.ms / 1000,
      previewSeconds: preview.ms / 1000,
      seconds: (upload.ms + preview.ms + commit.ms) / 1000,
      peakMb: memoryOf(kutuk.child.pid!).peakMb,
      listTimes,
    };
  } finally {
    isRunning = false;
    await browsing;
  }
}
