import { setFlagsFromString } from 'node:v8';

/**
 * On a machine with free memory, V8 lets garbage grow to four times the live heap before it collects it.
 * A long export then doubles the process's memory. This makes V8 collect at one and a half times.
 */
export function limitHeapGrowth(): void {
  setFlagsFromString('--heap-growing-percent=50');
}
