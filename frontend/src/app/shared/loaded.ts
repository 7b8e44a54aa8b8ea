import { effect, linkedSignal, resource, ResourceStatus, Signal, signal } from '@angular/core';
import type { Loadable } from './load-state';

export interface Loaded<T> extends Loadable {
  /** The latest value. It stays while the next one loads, and is undefined after a failure. */
  readonly value: Signal<T | undefined>;
}

/**
 * Loads again whenever `params` changes, and not at all while it is undefined. Unlike a bare `resource()`,
 * it neither blanks the screen between values nor throws when read after a failure.
 */
export function loaded<T, P>(params: () => P | undefined, load: (params: P) => Promise<T>): Loaded<T> {
  const source = resource({ params, loader: (request) => load(request.params) });
  const value = linkedSignal<{ status: ResourceStatus; latest: T | undefined }, T | undefined>({
    source: () => ({ status: source.status(), latest: source.hasValue() ? source.value() : undefined }),
    computation: ({ status, latest }, previous) => (status === 'loading' ? previous?.value : latest),
  });
  // A resource ignores a reload while it loads, although the answer under way may be from before a change.
  const isOutdated = signal(false);
  effect(() => {
    if (!isOutdated() || source.isLoading()) return;
    isOutdated.set(false);
    source.reload();
  });
  return {
    value,
    hasValue: () => value() !== undefined,
    isLoading: source.isLoading,
    error: source.error,
    reload: () => isOutdated.set(!source.reload()),
  };
}
