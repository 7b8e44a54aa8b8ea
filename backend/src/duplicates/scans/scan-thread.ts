import { Worker } from 'node:worker_threads';
import type { TenantKeys } from '../../platform/crypto/tenant-cipher.js';

export interface ScanInput {
  databaseUrl: string;
  tenantId: string;
  keys: TenantKeys;
}

/** Its parts are JSON text, so that the thread that serves requests only passes them on. */
export interface ScanResult {
  records: number;
  knowledge: string;
  pairBatches: string[];
}

export type ScanMessage = { progress: number } | { result: ScanResult };

/** Reads and matches a tenant's register in a thread of its own, so that the memory is freed when the thread ends. */
export async function scanInThread(
  input: ScanInput,
  onProgress: (share: number) => void,
  signal: AbortSignal,
): Promise<ScanResult> {
  signal.throwIfAborted();
  const worker = new Worker(new URL('scan.worker.js', import.meta.url), { workerData: input });
  const stop = (): void => void worker.terminate();
  signal.addEventListener('abort', stop);
  try {
    return await new Promise<ScanResult>((resolve, reject) => {
      worker.on('message', (message: ScanMessage) =>
        'result' in message ? resolve(message.result) : onProgress(message.progress),
      );
      worker.once('error', reject);
      worker.once('exit', () => reject(new Error('The scan was stopped')));
    });
  } finally {
    signal.removeEventListener('abort', stop);
    await worker.terminate();
  }
}
