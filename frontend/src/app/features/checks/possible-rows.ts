import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
  input,
  linkedSignal,
  output,
  viewChild,
} from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MatRadioModule } from '@angular/material/radio';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../api/api';
import { listCheckRows } from '../../api/fn/check-results/list-check-rows';
import { settleCheckRow } from '../../api/fn/check-results/settle-check-row';
import { CheckDecision } from '../../api/models/check-decision';
import { CheckRow } from '../../api/models/check-row';
import { Locale } from '../../core/i18n/locale';
import { FullNamePipe } from '../../shared/citizen-pipes';
import { EmptyState } from '../../shared/empty-state';
import { LoadState } from '../../shared/load-state';
import { Notice } from '../../shared/notice';
import { PagedList } from '../../shared/paged-list';
import { Pager } from '../../shared/pager';
import { DayPipe } from '../../shared/pipes';
import { Task } from '../../shared/task';
import { Toast } from '../../shared/toast';
import { pressReviewKey, revealSelected } from '../duplicates/review/review-keys';
import { RowComparison } from './row-comparison';
import { rowName } from './row-name';

/** The rows that await a decision, laid out and worked with the keys of the duplicate review. */
@Component({
  selector: 'app-possible-rows',
  imports: [
    DayPipe,
    EmptyState,
    FullNamePipe,
    LoadState,
    MatButton,
    MatRadioModule,
    Notice,
    Pager,
    RowComparison,
    TranslocoPipe,
  ],
  templateUrl: './possible-rows.html',
  styleUrl: '../duplicates/review/review-queue.css',
  host: { class: 'stack', tabindex: '-1', '(keydown)': 'pressKey($event)' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PossibleRows {
  readonly checkId = input.required<string>();
  readonly changed = output();

  private readonly api = inject(Api);
  private readonly locale = inject(Locale);
  private readonly toast = inject(Toast);
  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly listbox = viewChild<ElementRef<HTMLElement>>('listbox');
  private readonly task = new Task();
  /** The ids of the rows that were settled here, the latest last. */
  private settled: number[] = [];

  protected readonly rowName = rowName;
  protected readonly list = new PagedList(
    () => ({ id: this.checkId(), verdict: 'possible' as const, language: this.locale.language() }),
    (request) => this.api.invoke(listCheckRows, request),
  );
  /** Rows are in the order of their ids, so the selection passes from a settled row to the next. */
  protected readonly soughtId = linkedSignal({ source: this.checkId, computation: () => 0 });
  protected readonly selected = computed(
    () => this.list.items().find(({ id }) => id >= this.soughtId()) ?? this.list.items().at(-1),
  );
  private readonly selectedId = computed(() => this.selected()?.id);
  protected readonly place = linkedSignal({ source: this.selectedId, computation: () => 0 });
  protected readonly candidate = computed(() => this.selected()?.candidates[this.place()]);

  constructor() {
    afterRenderEffect(() => this.listbox()?.nativeElement.focus({ preventScroll: true }));
    afterRenderEffect(() => {
      this.selected();
      revealSelected(this.listbox()?.nativeElement);
    });
  }

  protected pressKey(event: KeyboardEvent): void {
    const listbox = this.listbox()?.nativeElement;
    const decisions = {
      same: () => this.decide('found'),
      notSame: () => this.decide('not_found'),
      other: () => this.place.update((place) => (place + 1) % (this.selected()?.candidates.length || 1)),
      undo: () => this.settled.length > 0 && this.toast.attempt(() => this.undo(this.settled.at(-1)!)),
    };
    if (pressReviewKey(event, listbox, (by) => this.step(by), decisions))
      (listbox ?? this.host).focus({ preventScroll: true });
  }

  protected async decide(verdict: 'found' | 'not_found'): Promise<void> {
    const [row, citizenId] = [this.selected(), this.candidate()?.citizen.id];
    // A key press is ignored until the next row is on screen.
    if (!row || this.list.isLoading() || (verdict === 'found' && !citizenId)) return;
    await this.task.run(() =>
      this.toast.attempt(() => this.settle(row, { rowId: row.id, verdict, citizenId })),
    );
    if (this.list.items().length === 1) this.host.focus({ preventScroll: true });
  }

  private async settle({ id, line }: CheckRow, decision: CheckDecision): Promise<void> {
    await this.send(decision);
    this.settled.push(id);
    this.toast.undoable(this.locale.text('checks.review.saved', { line: String(line) }), () => this.undo(id));
  }

  private async undo(rowId: number): Promise<void> {
    this.settled = this.settled.filter((id) => id !== rowId);
    await this.send({ rowId, verdict: 'possible' });
  }

  private async send(body: CheckDecision): Promise<void> {
    await this.api.invoke(settleCheckRow, { id: this.checkId(), body });
    this.soughtId.set(body.rowId);
    this.list.reload();
    this.changed.emit();
  }

  private step(by: number): void {
    const rows = this.list.items();
    const next = rows[rows.findIndex(({ id }) => id === this.selectedId()) + by];
    if (next) this.soughtId.set(next.id);
    else if (by > 0) this.list.next();
    else if (this.list.offset() > 0 && !this.list.isLoading()) this.list.previous();
  }
}
