import { on } from 'node:events';
import { CITIZEN_FIELDS, FIELDS } from '../../catalogue/index.js';
import type { TenantKeys } from '../../platform/crypto/tenant-cipher.js';
import { WarmThreads } from '../../platform/warm-threads.js';

/** The thread of a larger scan is ended at once, which frees its memory. */
const MAX_RECORDS_OF_KEPT_THREAD = 20_000;

const threads = new WarmThreads(new URL('scan.worker.js', import.meta.url));

export interface ScanInput {
  databaseUrl: string;
  tenantId: string;
  keys: TenantKeys;
  expectedRecords: number;
}

/** The thread is told each compared field's column, because loading the catalogue would slow the start of every scan. */
export interface ScanOrder extends ScanInput {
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

/** Reads and matches a tenant's register in a worker thread. */
export async function scanInThread(
  input: ScanInput,
  onProgress: (share: number) => void,
  signal: AbortSignal,
): Promise<ScanResult> {
  signal.throwIfAborted();
  const columns = Object.fromEntries(COMPARED_FIELDS.map((field) => [field, FIELDS[field].column]));
  const worker = threads.take();
  let result: ScanResult | undefined;
  try {
    worker.postMessage({ ...input, columns } satisfies ScanOrder);
    for await (const [message] of on(worker, 'message', { signal }) as AsyncIterable<[ScanMessage]>) {
      if ('result' in message) return (result = message.result);
      onProgress(message.progress);
    }
    throw new Error('The scan was stopped');
  } finally {
    if (result && result.records <= MAX_RECORDS_OF_KEPT_THREAD) threads.keep(worker);
    else await worker.terminate();
  }
}
