import { Worker } from 'node:worker_threads';
import { CITIZEN_FIELDS, FIELDS } from '../../catalogue/index.js';
import type { TenantKeys } from '../../platform/crypto/tenant-cipher.js';

export interface ScanInput {
  databaseUrl: string;
  tenantId: string;
  keys: TenantKeys;
}

/** The thread is told each compared field's column, because loading the catalogue would slow the start of every scan. */
export interface ScanWorkerData extends ScanInput {
  columns: Record<string, string>;
}

const COMPARED_FIELDS = CITIZEN_FIELDS.filter(
  (field) => !['externalId', 'nationalId', 'status'].includes(field),
);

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
  const columns = Object.fromEntries(COMPARED_FIELDS.map((field) => [field, FIELDS[field].column]));
  const workerData: ScanWorkerData = { ...input, columns };
  const worker = new Worker(new URL('scan.worker.js', import.meta.url), { workerData });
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
