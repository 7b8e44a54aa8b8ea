import {
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  inject,
  input,
  untracked,
} from '@angular/core';
import { Api } from '../../api/api';
import { listBulkEdits } from '../../api/fn/bulk-edits/list-bulk-edits';
import { Locale } from '../../core/i18n/locale';
import { RegisterChanges } from '../../core/register-changes';
import { LoadState } from '../load-state';
import { PagedList } from '../paged-list';
import { Pager } from '../pager';
import { reloadWhile } from '../reload-while';
import { BulkEditRow } from './bulk-edit-row';

const POLL_MS = 700;
const PAGE_SIZE = 3;

/**
 * The latest bulk edits of some kinds, each with its progress, result and undo. It announces a change to the
 * register when one ends, and is hidden while there is none.
 */
@Component({
  selector: 'app-bulk-edit-list',
  imports: [BulkEditRow, LoadState, Pager],
  template: `
    <ng-content />
    @if (edits.error()) {
      <app-load-state [of]="edits" />
    }
    <ul class="plain-list stack tight">
      @for (edit of shown(); track edit.id) {
        <li><app-bulk-edit-row [edit]="edit" (undoStarted)="watch()" /></li>
      }
    </ul>
    @if (!only()) {
      <app-pager [list]="edits" />
    }
  `,
  host: { class: 'stack tight', '[style.display]': 'edits.items().length || edits.error() ? null : "none"' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class BulkEditList {
  private readonly api = inject(Api);
  private readonly changes = inject(RegisterChanges);
  private readonly locale = inject(Locale);

  readonly kinds = input.required<readonly string[]>();
  /** The id of an edit that has just been started, which is then followed and shown alone. */
  readonly only = input<string>();

  protected readonly edits = new PagedList(
    () => ({ kinds: this.kinds().join(), language: this.locale.language() }),
    ({ kinds, limit, cursor }) => this.api.invoke(listBulkEdits, { kinds, limit, cursor }),
    PAGE_SIZE,
  );
  readonly isEmpty = this.edits.isEmpty;
  protected readonly shown = computed(() =>
    this.edits.items().filter(({ id }) => id === (this.only() ?? id)),
  );
  private readonly running = computed(
    () => this.edits.items().filter(({ status }) => status === 'running').length,
  );
  /** How many edits were started or seen running since the page was last told that one had ended. */
  private awaited = 0;

  constructor() {
    reloadWhile(this.edits, () => this.running() > 0, POLL_MS);
    effect(() => {
      if (this.only()) untracked(() => this.showNewest());
    });
    effect(() => {
      if (!this.edits.page() || this.edits.isLoading()) return;
      if (this.running() < this.awaited) untracked(() => this.changes.announce());
      this.awaited = this.running();
    });
  }

  /** Call it after starting a bulk edit, which is listed first. */
  showNewest(): void {
    while (this.edits.offset() > 0) this.edits.previous();
    this.watch();
  }

  protected watch(): void {
    this.awaited++;
    this.edits.reload();
  }
}
