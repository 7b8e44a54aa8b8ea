import {
  ChangeDetectionStrategy,
  Component,
  effect,
  inject,
  Injectable,
  input,
  output,
  untracked,
} from '@angular/core';
import { MatButton } from '@angular/material/button';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../api/api';
import { getCheckFile } from '../../api/fn/checks/get-check-file';
import { setCheckOptions } from '../../api/fn/checks/set-check-options';
import { startCheck } from '../../api/fn/checks/start-check';
import { Locale } from '../../core/i18n/locale';
import { Failure } from '../../shared/failure';
import { LoadState } from '../../shared/load-state';
import { Task } from '../../shared/task';
import { namesPeople, WatchedImport } from '../imports/watched-import';
import { ImportWizard } from '../imports/wizard/import-wizard';
import { WorkProgress } from '../imports/work-progress';

@Injectable()
class WatchedCheckFile extends WatchedImport {
  protected override readonly source = { get: getCheckFile, setOptions: setCheckOptions, isCounted: false };
}

/** The importer's wizard on a check's file, with a button that starts the check in place of the commit. */
@Component({
  selector: 'app-check-draft',
  host: { class: 'stack' },
  providers: [{ provide: WatchedImport, useClass: WatchedCheckFile }],
  imports: [Failure, ImportWizard, LoadState, MatButton, TranslocoPipe, WorkProgress],
  template: `
    <app-load-state [of]="watched" />
    @if (watched.value(); as details) {
      @if (details.preview; as preview) {
        @let hasNames = namesPeople(details.mapping);
        <app-import-wizard [details]="details" [preview]="preview" [isImport]="false" />
        <div class="action-bar stack tight">
          <app-failure [error]="task.error()" />
          <div class="row">
            <button
              matButton="filled"
              type="button"
              [disabled]="!hasNames || watched.isAnalysing()"
              (click)="start()"
            >
              {{ 'checks.draft.start' | transloco }}
            </button>
            <p class="muted">
              {{ (hasNames ? 'checks.draft.note' : 'imports.commit.needsColumn') | transloco }}
            </p>
          </div>
        </div>
      } @else {
        <section class="card stack">
          <h2>{{ 'imports.working.analysing' | transloco }}</h2>
          <app-work-progress [progress]="null" [label]="'imports.working.analysing' | transloco" />
        </section>
      }
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class CheckDraft {
  readonly id = input.required<string>();
  /** The check is no draft any more: it has started, or its file could not be read. */
  readonly settled = output();

  private readonly api = inject(Api);
  private readonly locale = inject(Locale);
  protected readonly watched = inject(WatchedImport);
  protected readonly task = new Task();
  protected readonly namesPeople = namesPeople;

  constructor() {
    effect(() => {
      this.locale.language();
      const id = this.id();
      untracked(() => this.watched.watch(id));
    });
    effect(() => {
      const status = this.watched.value()?.status;
      if (status && status !== 'analysing' && status !== 'ready') this.settled.emit();
    });
  }

  protected async start(): Promise<void> {
    if (await this.task.run(() => this.api.invoke(startCheck, { id: this.id() }))) this.settled.emit();
  }
}
