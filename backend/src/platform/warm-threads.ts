import { Worker, type WorkerOptions } from 'node:worker_threads';

/** Long enough to serve a clerk's next step. Ending a thread gives its memory back. */
const IDLE_MS = 30_000;

/** Keeps finished worker threads for a while, because starting one takes longer than a small task does. */
export class WarmThreads {
  private readonly idle = new Map<Worker, NodeJS.Timeout>();

  constructor(
    private readonly script: URL,
    private readonly options: WorkerOptions = {},
  ) {}

  /** An idle thread, or a new one. The caller hands it to `keep`, or terminates it. */
  take(): Worker {
    const warm = [...this.idle.keys()].at(-1);
    if (warm) return this.remove(warm);
    const worker = new Worker(this.script, this.options);
    // A running task has its own error listener. This one is for the time between tasks.
    return worker.on('error', () => this.remove(worker));
  }

  keep(worker: Worker): void {
    worker.unref();
    this.idle.set(worker, setTimeout(() => void this.remove(worker).terminate(), IDLE_MS).unref());
  }

  private remove(worker: Worker): Worker {
    clearTimeout(this.idle.get(worker));
    this.idle.delete(worker);
    return worker;
  }
}
