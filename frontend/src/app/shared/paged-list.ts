import { computed, linkedSignal, WritableSignal } from '@angular/core';
import type { Loadable } from './load-state';
import { loaded, Loaded } from './loaded';

export interface Page<T> {
  items: T[];
  total: number;
  nextCursor: string | null;
}

interface PageRequest {
  limit: number;
  cursor?: string;
}

/** What the pager needs of a list. */
export interface Paging {
  /** How many items come before this page. */
  offset(): number;
  items(): readonly unknown[];
  total(): number;
  hasNext(): boolean;
  next(): void;
  previous(): void;
}

/** What a table needs of a list. */
export interface PagedRows<T> extends Loadable, Paging {
  items(): readonly T[];
  isEmpty(): boolean;
}

/** A list that the server pages by cursor. A change of `params` starts it again from its first page. */
export class PagedList<T, P, R extends Page<T> = Page<T>> implements PagedRows<T> {
  private readonly cursors: WritableSignal<string[]>;
  private readonly source: Loaded<R>;

  readonly page = computed(() => this.source.value());
  readonly items = computed(() => this.page()?.items ?? []);
  readonly total = computed(() => this.page()?.total ?? 0);
  readonly offset = computed(() => this.cursors().length * this.limit);
  readonly hasNext = computed(() => Boolean(this.page()?.nextCursor));
  readonly isEmpty = computed(() => this.page()?.items.length === 0 && this.offset() === 0);

  constructor(
    params: () => P | undefined,
    load: (request: P & PageRequest) => Promise<R & Page<T>>,
    private readonly limit = 50,
  ) {
    const query = computed(params);
    this.cursors = linkedSignal({ source: query, computation: (): string[] => [] });
    this.source = loaded(
      () => {
        const current = query();
        return current === undefined ? undefined : { ...current, limit, cursor: this.cursors().at(-1) };
      },
      async (request) => {
        const page = await load(request);
        // This page has become empty because its items were removed, so go back one page.
        if (page.items.length === 0 && request.cursor) this.previous();
        return page;
      },
    );
  }

  next(): void {
    const cursor = this.page()?.nextCursor;
    if (cursor && !this.isLoading()) this.cursors.update((cursors) => [...cursors, cursor]);
  }

  previous(): void {
    this.cursors.update((cursors) => cursors.slice(0, -1));
  }

  isLoading(): boolean {
    return this.source.isLoading();
  }

  hasValue(): boolean {
    return this.source.hasValue();
  }

  error(): unknown {
    return this.source.error();
  }

  reload(): void {
    this.source.reload();
  }
}
