import {
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  ElementRef,
  inject,
  input,
  untracked,
  viewChild,
} from '@angular/core';
import { MatButton } from '@angular/material/button';
import { RouterLink } from '@angular/router';
import { TranslocoPipe } from '@jsverse/transloco';
import { formatMoment } from '../../core/i18n/formats';
import { Locale } from '../../core/i18n/locale';
import { Confirm } from '../../shared/confirm';
import { EmptyState } from '../../shared/empty-state';
import { LoadState } from '../../shared/load-state';
import { PageHeader } from '../../shared/page-header';
import { Toast } from '../../shared/toast';
import { ImportStatus } from './import-status';
import { ImportResult } from './result/import-result';
import { WatchedImport } from './watched-import';
import { ImportWizard } from './wizard/import-wizard';
import { WorkProgress } from './work-progress';

/** An import from its upload to its undo. The step depends only on the import's status, so a reload loses nothing. */
@Component({
  selector: 'app-import-page',
  host: { class: 'stack' },
  providers: [WatchedImport],
  imports: [
    EmptyState,
    ImportResult,
    ImportStatus,
    ImportWizard,
    LoadState,
    MatButton,
    PageHeader,
    RouterLink,
    TranslocoPipe,
    WorkProgress,
  ],
  template: `
    @let details = watched.value();
    <app-page-header
      #top
      tabindex="-1"
      back="/imports"
      [heading]="details?.fileName ?? ('nav.imports' | transloco)"
      [hint]="origin()"
    >
      @if (details) {
        <app-import-status role="status" [of]="details" />
      }
    </app-page-header>
    <app-load-state [of]="watched" />
    @if (details) {
      @switch (step()) {
        @case ('wizard') {
          <app-import-wizard [details]="details" [preview]="details.preview!" (discarded)="cancel()" />
        }
        @case ('working') {
          @let heading = 'imports.working.' + (details.isUndoing ? 'undoing' : details.status) | transloco;
          <section class="card stack">
            <h2>{{ heading }}</h2>
            <app-work-progress [progress]="details.progress" [label]="heading" />
            <div class="row spread">
              <p class="muted">{{ 'imports.working.hint' | transloco }}</p>
              @if (!details.isUndoing) {
                <button matButton="outlined" type="button" (click)="cancel()">
                  {{ 'imports.cancel.action' | transloco }}
                </button>
              }
            </div>
          </section>
        }
        @case ('result') {
          <app-import-result [details]="details" />
        }
        @default {
          <section class="card flush">
            <app-empty-state
              [class.danger]="details.status === 'failed'"
              [icon]="details.status === 'failed' ? 'error' : 'block'"
              [heading]="'imports.ended.' + details.status | transloco"
              [hint]="details.error?.message"
            >
              <a matButton="filled" routerLink="/imports">{{ 'imports.ended.again' | transloco }}</a>
            </app-empty-state>
          </section>
        }
      }
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ImportPage {
  readonly id = input.required<string>();

  private readonly confirm = inject(Confirm);
  private readonly locale = inject(Locale);
  private readonly toast = inject(Toast);
  private readonly top = viewChild<unknown, ElementRef<HTMLElement>>('top', { read: ElementRef });
  protected readonly watched = inject(WatchedImport);

  protected readonly step = computed(() => {
    const details = this.watched.value();
    if (!details) return undefined;
    const { status, preview, isUndoing } = details;
    if (status === 'analysing' || status === 'ready') return preview ? 'wizard' : 'working';
    if (status === 'running' || isUndoing) return 'working';
    return status === 'done' || status === 'undone' ? 'result' : 'ended';
  });

  protected readonly origin = computed(() => {
    const details = this.watched.value();
    return (
      details &&
      [details.createdByName, formatMoment(details.createdAt, this.locale.language())]
        .filter(Boolean)
        .join(' · ')
    );
  });

  constructor() {
    // The server translates notices and errors, so the import is loaded again when the language changes.
    effect(() => {
      this.locale.language();
      const id = this.id();
      untracked(() => this.watched.watch(id));
    });
    // The focused button is removed when the step changes, so the focus is moved.
    effect(() => {
      if (!this.step()) return;
      setTimeout(() => document.activeElement === document.body && this.top()?.nativeElement.focus());
    });
  }

  protected async cancel(): Promise<void> {
    const isSure = await this.confirm.ask({
      title: this.locale.text('imports.cancel.title'),
      message: this.locale.text('imports.cancel.message'),
      action: this.locale.text('imports.cancel.action'),
      destructive: true,
    });
    if (isSure) await this.toast.attempt(() => this.watched.cancel());
  }
}
