import { getPriority, setPriority } from 'node:os';

const BACKGROUND = 7;

/**
 * Called in a worker thread, lets requests go first when the processors are all busy, and costs nothing otherwise.
 * Only Linux keeps a priority for each thread; elsewhere this would slow the whole process.
 */
export function yieldToRequests(): void {
  if (process.platform !== 'linux') return;
  try {
    setPriority(Math.max(BACKGROUND, getPriority()));
  } catch {
    // A sandbox may forbid it, and the work is as right without.
  }
}
