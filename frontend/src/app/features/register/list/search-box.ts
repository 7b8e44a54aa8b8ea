import {
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  ElementRef,
  inject,
  signal,
  untracked,
  viewChild,
} from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { MatButton } from '@angular/material/button';
import { MatIcon } from '@angular/material/icon';
import { MatInputModule } from '@angular/material/input';
import { Router, RouterLink } from '@angular/router';
import { TranslocoPipe } from '@jsverse/transloco';
import { debounceTime, Subject } from 'rxjs';
import { Api } from '../../../api/api';
import { listCitizens } from '../../../api/fn/citizens/list-citizens';
import { DenseField } from '../../../shared/dense-field';
import { ACTIVE_ONLY } from '../../../shared/register';
import { Toast } from '../../../shared/toast';
import { joinChips } from '../../questions/chips';
import { listArrangement, reportParams } from '../../questions/query-links';
import { QuestionReading } from '../../questions/question-reading';
import { ListAddress } from './list-address';
import { hidesInactive, holdsIdentityNumber, namesField } from './list-query';
import { ListResults } from './list-results';

const TYPING_PAUSE_MS = 250;
/** The server searches for no longer name. A sentence may be longer. */
const LONGEST_NAME = 200;

/**
 * The list's one box. While the user types, it finds names and numbers. At Enter, a text that is nobody's name is
 * read as a sentence and becomes the filter.
 */
@Component({
  selector: 'app-search-box',
  imports: [DenseField, MatButton, MatIcon, MatInputModule, QuestionReading, RouterLink, TranslocoPipe],
  templateUrl: './search-box.html',
  styles: 'mat-form-field { flex: 1 1 260px; }',
  host: { class: 'stack tight', '(document:keydown)': 'onShortcut($event)' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SearchBox {
  private readonly address = inject(ListAddress);
  private readonly api = inject(Api);
  private readonly results = inject(ListResults);
  private readonly router = inject(Router);
  private readonly toast = inject(Toast);
  private readonly box = viewChild.required<ElementRef<HTMLInputElement>>('box');
  private readonly reading = viewChild.required(QuestionReading);
  private readonly keystrokes = new Subject<void>();
  private searched = '';

  /** A list cannot show groups or figures, so it offers the report that can. */
  protected readonly reportParams = reportParams;
  protected readonly typed = signal('');
  protected readonly mayBeSentence = computed(
    () => /\p{L}{2}/u.test(this.typed()) && !holdsIdentityNumber(this.typed()),
  );

  constructor() {
    effect(() => {
      const { q } = this.address.query();
      // The URL lags behind typing, so the box's text is replaced only by a search that did not come from the box.
      if (q !== this.searched) untracked(() => this.typed.set((this.searched = q)));
    });
    this.keystrokes.pipe(debounceTime(TYPING_PAUSE_MS), takeUntilDestroyed()).subscribe(() => this.search());
  }

  protected type(text: string): void {
    this.typed.set(text);
    this.reading().clear();
    this.keystrokes.next();
  }

  protected submit(): void {
    this.search();
    if (!this.mayBeSentence()) return;
    const text = this.typed().trim();
    void this.toast.attempt(async () => {
      // A name counts wherever it is in the register, also if the present filter leaves its bearer out.
      const named = await this.api.invoke(listCitizens, { q: text.slice(0, LONGEST_NAME), limit: 1 });
      if (named.total === 0) await this.ask(text, named.suggestions.length > 0);
    });
  }

  /** A sentence is answered over the whole register. Only the hiding of moved and deceased residents carries over. */
  protected async ask(text: string, isNearName = false): Promise<void> {
    const answer = await this.reading().read(
      text,
      ({ notUnderstood }) => this.typed().trim() === text && !(isNearName && notUnderstood.length > 0),
    );
    if (!answer) return;
    const present = this.results.filter();
    const hiding =
      present && hidesInactive(present) && !namesField(answer.filter, 'status') ? [ACTIVE_ONLY] : [];
    this.typed.set((this.searched = ''));
    this.address.setFilter(joinChips([...hiding, answer.filter]), { q: '', ...listArrangement(answer) });
  }

  protected onShortcut(event: KeyboardEvent): void {
    const isTyping = (event.target as Element).closest(
      'input:not([type=checkbox]), textarea, .cdk-overlay-container',
    );
    if (event.key !== '/' || isTyping) return;
    event.preventDefault();
    this.box().nativeElement.focus();
    this.box().nativeElement.select();
  }

  private search(): void {
    const q = this.typed().trim().slice(0, LONGEST_NAME);
    // A delayed search must not navigate back to the list while the user is opening a record.
    if (q === this.searched || this.router.currentNavigation()) return;
    const isRefinement = this.searched !== '';
    this.searched = q;
    this.address.change({ q }, isRefinement);
  }
}
