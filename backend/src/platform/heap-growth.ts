import { setFlagsFromString } from 'node:v8';

let running = 0;

/**
 * On a machine with free memory, V8 lets garbage grow to four times the live heap, so a long export doubles the
 * process's memory. While `work` runs, V8 collects at one and a half times. The flag holds for every thread of the
 * process and costs processor time, so it is taken back afterwards.
 */
export async function withSmallHeap<T>(work: () => Promise<T>): Promise<T> {
  if (running++ === 0) setFlagsFromString('--heap-growing-percent=50');
  try {
    return await work();
  } finally {
    if (--running === 0) setFlagsFromString('--heap-growing-percent=0');
  }
}
