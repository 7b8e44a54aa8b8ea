import { computed, effect } from '@angular/core';
import type { Loadable } from './load-state';

/** Polls a source while the server is working on it. It needs an injection context. */
export function reloadWhile(source: Loadable, isBusy: () => boolean, everyMs: number): void {
  const isWanted = computed(isBusy);
  effect((onCleanup) => {
    if (!isWanted()) return;
    const timer = setInterval(() => !source.isLoading() && source.reload(), everyMs);
    onCleanup(() => clearInterval(timer));
  });
}
