import { computed, Injectable, signal } from '@angular/core';
import { Selection } from '../../../shared/bulk-edits/selection';
import { Filter } from '../../../shared/register';

/** The server takes no more ids than this. A filter has no limit. */
export const MAX_IDS = 20_000;

/** The residents who are selected in the list. It outlives the page, so that it is there on return from a record. */
@Injectable({ providedIn: 'root' })
export class ListSelection {
  private readonly ticked = signal<ReadonlySet<string>>(new Set());
  private readonly matching = signal<Filter | undefined>(undefined);
  /** The row that was ticked last, where a range begins. */
  private anchor: string | undefined;

  readonly value = computed((): Selection | undefined => {
    const filter = this.matching();
    if (filter) return { filter };
    return this.ticked().size > 0 ? { ids: [...this.ticked()] } : undefined;
  });

  has(id: string): boolean {
    return this.matching() !== undefined || this.ticked().has(id);
  }

  /** Turns a row on or off. With `isRange`, the rows between it and the last one follow it. */
  toggle(id: string, pageIds: readonly string[], isRange = false): void {
    const [here, there] = [pageIds.indexOf(id), pageIds.indexOf(this.anchor ?? '')];
    const ids =
      isRange && there >= 0 ? pageIds.slice(Math.min(here, there), Math.max(here, there) + 1) : [id];
    const isOn = !this.has(id);
    // A filter cannot leave one person out, so the selection shrinks to the rows in view.
    if (this.matching()) this.selectIds(pageIds);
    this.mark(ids, isOn);
    this.anchor = id;
  }

  togglePage(pageIds: readonly string[]): void {
    if (this.matching()) this.clear();
    else this.mark(pageIds, !pageIds.every((id) => this.has(id)));
  }

  selectIds(ids: readonly string[]): void {
    this.matching.set(undefined);
    this.ticked.set(new Set(ids));
  }

  selectMatching(filter: Filter): void {
    this.clear();
    this.matching.set(filter);
  }

  /** "All that match" ends when the list shows something else. Rows that were ticked by hand stay. */
  follow(shown: Filter | undefined): void {
    if (JSON.stringify(shown) !== JSON.stringify(this.matching())) this.matching.set(undefined);
  }

  clear(): void {
    this.selectIds([]);
    this.anchor = undefined;
  }

  private mark(ids: readonly string[], isOn: boolean): void {
    this.ticked.update(
      (ticked) => new Set(isOn ? [...ticked, ...ids] : [...ticked].filter((id) => !ids.includes(id))),
    );
  }
}
