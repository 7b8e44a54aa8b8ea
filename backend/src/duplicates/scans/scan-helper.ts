import { Worker } from 'node:worker_threads';
import type { TenantKeys } from '../../platform/crypto/tenant-cipher.js';
import type { RecordTable } from '../matching/record-table.js';

const MOST_BATCHES_WAITING = 40;

export type HelperOrder = { sealed: string } | { table: RecordTable; nextPass: Int32Array };

/** A large scan's second thread. It decrypts while the first reads, and then takes a share of the blocking passes. */
export class ScanHelper {
  private readonly worker: Worker;
  private readonly waiting: ((answer: never) => void)[] = [];

  constructor(keys: TenantKeys) {
    this.worker = new Worker(new URL('scan-helper.worker.js', import.meta.url), { workerData: keys });
    this.worker.on('message', (answer) => this.waiting.shift()!(answer as never));
  }

  /** The first thread decrypts for itself while this is true, so that both finish together. */
  get isBehind(): boolean {
    return this.waiting.length > MOST_BATCHES_WAITING;
  }

  /** Does what `openNumbers` does. */
  openNumbers(sealed: string): Promise<string> {
    return this.ask({ sealed });
  }

  /** Returns the candidates of the passes that it took, as alternating records. */
  runPasses(table: RecordTable, nextPass: Int32Array): Promise<Int32Array> {
    return this.ask({ table, nextPass });
  }

  async stop(): Promise<void> {
    await this.worker.terminate();
  }

  /** An error in the helper has no listener, so it ends the scan's thread too. */
  private ask<Answer>(order: HelperOrder): Promise<Answer> {
    this.worker.postMessage(order);
    return new Promise((resolve) => this.waiting.push(resolve));
  }
}
