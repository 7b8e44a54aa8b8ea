import { computed, effect } from '@angular/core';
import type { Loadable } from './load-state';

/** Keeps reading something again while the server is at work on it. Call it where `inject` works. */
export function reloadWhile(source: Loadable, isAtWork: () => boolean, everyMs: number): void {
  const isWanted = computed(isAtWork);
  effect((onCleanup) => {
    if (!isWanted()) return;
    const timer = setInterval(() => source.reload(), everyMs);
    onCleanup(() => clearInterval(timer));
  });
}
