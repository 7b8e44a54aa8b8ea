import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  ElementRef,
  inject,
  linkedSignal,
  signal,
  untracked,
  viewChild,
} from '@angular/core';
import { toObservable } from '@angular/core/rxjs-interop';
import { MatButton } from '@angular/material/button';
import { MatButtonToggleModule } from '@angular/material/button-toggle';
import { MatIcon } from '@angular/material/icon';
import { TranslocoPipe } from '@jsverse/transloco';
import { filter, merge, skip } from 'rxjs';
import { Api } from '../../../api/api';
import { listDuplicates } from '../../../api/fn/duplicates/list-duplicates';
import { reviewDuplicate } from '../../../api/fn/duplicates/review-duplicate';
import { DuplicatePair } from '../../../api/models/duplicate-pair';
import { RegisterChanges } from '../../../core/register-changes';
import { Session } from '../../../core/session/session';
import { FullNamePipe } from '../../../shared/citizen-pipes';
import { EmptyState } from '../../../shared/empty-state';
import { LoadState } from '../../../shared/load-state';
import { loaded } from '../../../shared/loaded';
import { Notice } from '../../../shared/notice';
import { PagedList } from '../../../shared/paged-list';
import { Pager } from '../../../shared/pager';
import { AmountPipe } from '../../../shared/pipes';
import { MergeAdvice } from '../../briefings/merge-advice';
import { ScanWatch } from '../scan-watch';
import { VerdictBadge } from '../verdict-badge';
import { Decisions } from './decisions';
import { EvidenceChart } from './evidence-chart';
import { withKeptSide, MergePlan, otherSide, Side } from './merge-plan';
import { RecordComparison } from './record-comparison';
import { pressReviewKey, revealSelected } from './review-keys';

/** Lists the pairs that await a decision, strongest first, beside a comparison of the selected pair. */
@Component({
  selector: 'app-review-queue',
  imports: [
    AmountPipe,
    EmptyState,
    EvidenceChart,
    FullNamePipe,
    LoadState,
    MatButton,
    MatButtonToggleModule,
    MatIcon,
    MergeAdvice,
    Notice,
    Pager,
    RecordComparison,
    TranslocoPipe,
    VerdictBadge,
  ],
  providers: [Decisions],
  templateUrl: './review-queue.html',
  styleUrl: './review-queue.css',
  // Single keys act only while the focus is in here, as WCAG 2.1.4 asks.
  host: { class: 'stack', tabindex: '-1', '(keydown)': 'pressKey($event)' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ReviewQueue {
  private readonly api = inject(Api);
  private readonly changes = inject(RegisterChanges);
  private readonly decisions = inject(Decisions);
  private readonly session = inject(Session);
  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly listbox = viewChild<ElementRef<HTMLElement>>('listbox');
  protected readonly watch = inject(ScanWatch);

  protected readonly canDecide = computed(() => this.session.can('citizens:write'));
  protected readonly verdict = signal<DuplicatePair['verdict'] | 'all'>('all');
  protected readonly list = new PagedList(this.listParams.bind(this), (request) =>
    this.api.invoke(listDuplicates, request),
  );

  /**
   * The selection stays on the same pair after a reload. If that pair is gone, it moves
   * to the one in its position.
   */
  protected readonly selected = linkedSignal<DuplicatePair[], DuplicatePair | undefined>({
    source: this.list.items,
    computation: (pairs, previous) => {
      const id = previous?.value?.id;
      const isSamePage = previous?.source.some((old) => pairs.some((pair) => pair.id === old.id));
      const place = isSamePage ? (previous?.source.findIndex((pair) => pair.id === id) ?? 0) : 0;
      return pairs.find((pair) => pair.id === id) ?? pairs[place] ?? pairs.at(-1);
    },
  });
  protected readonly review = loaded(this.selected, ({ id }) => this.api.invoke(reviewDuplicate, { id }));

  /** The user's choices are kept when the pair is reloaded, unless one of its records has changed. */
  private readonly pairVersion = computed(() => {
    const pair = this.review.value();
    return pair && `${pair.id} ${pair.a.version} ${pair.b.version}`;
  });
  protected readonly plan = linkedSignal<string | undefined, MergePlan | undefined>({
    source: this.pairVersion,
    computation: () => untracked(this.review.value)?.suggestion,
  });

  /** The ids of the two records of an undone decision, until their pair is shown. The pair's own id may be new. */
  private sought?: string[];

  constructor() {
    this.decisions.restored.subscribe(({ a, b }) => (this.sought = [a.id, b.id]));
    effect(() => {
      const pairs = this.list.items();
      untracked(() => this.showSought(pairs));
    });
    // The initial values are skipped: they are not changes, and each needless reload would add an audit event.
    const lastScan = computed(() => this.watch.summary.value() && (this.watch.scan()?.finishedAt ?? null));
    const scans = toObservable(lastScan).pipe(filter((finishedAt) => finishedAt !== undefined));
    merge(scans.pipe(skip(1)), toObservable(this.changes.count).pipe(skip(1))).subscribe(() =>
      this.list.reload(),
    );
    afterRenderEffect(() => this.listbox()?.nativeElement.focus({ preventScroll: true }));
    afterRenderEffect(() => {
      this.selected();
      revealSelected(this.listbox()?.nativeElement);
    });
  }

  protected pressKey(event: KeyboardEvent): void {
    const decisions = {
      same: () => this.decide('merge'),
      notSame: () => this.decide('dismiss'),
      other: () => this.swap(),
      undo: () => this.decisions.undoLast(),
    };
    const step = (by: number): void => this.step(by);
    if (!pressReviewKey(event, this.listbox()?.nativeElement, step, this.canDecide() ? decisions : undefined))
      return;
    // The focused control may be removed together with its pair.
    (this.listbox()?.nativeElement ?? this.host).focus({ preventScroll: true });
  }

  protected async decide(decision: 'merge' | 'dismiss'): Promise<void> {
    const [pair, plan] = [this.review.value(), this.plan()];
    // A key press is ignored until the selected pair is on screen.
    if (!pair || !plan || pair.id !== this.selected()?.id || this.list.isLoading()) return;
    await (decision === 'merge' ? this.decisions.merge(pair, plan) : this.decisions.dismiss(pair));
    if (this.list.items().length === 1) this.host.focus({ preventScroll: true });
  }

  protected keep(side: Side): void {
    const pair = this.review.value();
    this.plan.update((plan) => plan && pair && withKeptSide(plan, side, pair));
  }

  protected adopt(keep: Side, choices: Record<string, Side>): void {
    this.plan.update((plan) => plan && { keep, choices: { ...plan.choices, ...choices } });
    // The advice can be below the choices that it has just changed, so scroll up to them.
    this.host.scrollIntoView();
  }

  private listParams(): { verdict?: DuplicatePair['verdict'] } {
    const verdict = this.verdict();
    return verdict === 'all' ? {} : { verdict };
  }

  /** The reviewer may have turned the page or chosen a filter since the decision, so the search goes back through both. */
  private showSought(pairs: readonly DuplicatePair[]): void {
    const ids = this.sought;
    if (!ids) return;
    const pair = pairs.find(({ a, b }) => ids.includes(a.id) && ids.includes(b.id));
    if (!pair && this.list.offset() > 0) return this.list.previous();
    if (!pair && this.verdict() !== 'all') return this.verdict.set('all');
    if (pair) this.selected.set(pair);
    this.sought = undefined;
  }

  private swap(): void {
    const plan = this.plan();
    if (plan) this.keep(otherSide(plan.keep));
  }

  private step(by: number): void {
    const pairs = this.list.items();
    const next = pairs[pairs.findIndex((pair) => pair.id === this.selected()?.id) + by];
    if (next) this.selected.set(next);
    else if (by > 0) this.list.next();
    else if (this.list.offset() > 0 && !this.list.isLoading()) this.list.previous();
  }
}
