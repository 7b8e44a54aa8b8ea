import { ChangeDetectionStrategy, Component, effect, inject, input } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../api/api';
import { getBriefing } from '../../api/fn/briefings/get-briefing';
import { refreshBriefing } from '../../api/fn/briefings/refresh-briefing';
import { Locale } from '../../core/i18n/locale';
import { RegisterChanges } from '../../core/register-changes';
import { Session } from '../../core/session/session';
import { Failure } from '../../shared/failure';
import { LoadState } from '../../shared/load-state';
import { loaded } from '../../shared/loaded';
import { MomentPipe } from '../../shared/pipes';
import { reloadWhile } from '../../shared/reload-while';
import { Task } from '../../shared/task';
import { CreditWatch } from '../credits/credit-watch';
import { TextSource } from './text-source';

const POLL_MS = 1500;

/** The daily briefing of the dashboard. A text from a template is shown while the model writes. */
@Component({
  selector: 'app-briefing-card',
  imports: [Failure, LoadState, MatButton, MomentPipe, TextSource, TranslocoPipe],
  template: `
    <section class="card stack tight">
      <h2>{{ 'briefings.daily.title' | transloco }}</h2>
      <app-load-state [of]="briefing" />
      @if (briefing.value(); as briefing) {
        <p class="prose" aria-live="polite">{{ briefing.text }}</p>
        <div class="row spread">
          <div class="row">
            <app-text-source [of]="briefing" />
            <span class="muted small">
              {{ briefing.generatedAt | moment }}
              @if (briefing.isWriting) {
                · {{ 'briefings.writing' | transloco }}
              } @else if (briefing.isOutdated) {
                · {{ 'briefings.daily.outdated' | transloco }}
              }
            </span>
          </div>
          @if (briefing.isOutdated && !briefing.isWriting && session.can('citizens:write')) {
            <button matButton type="button" (click)="refresh()">
              {{ 'briefings.daily.refresh' | transloco }}
            </button>
          }
        </div>
        <app-failure [error]="refreshing.error()" />
      }
    </section>
  `,
  styles: ':host { display: contents; } .prose { max-width: 110ch; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class BriefingCard {
  private readonly api = inject(Api);
  private readonly changes = inject(RegisterChanges);
  private readonly credits = inject(CreditWatch);
  private readonly locale = inject(Locale);
  protected readonly session = inject(Session);

  /** The text speaks of the scan for duplicates, so it is read again when that ends. */
  readonly isScanning = input(false);

  protected readonly refreshing = new Task();
  protected readonly briefing = loaded(
    () => [this.locale.language(), this.changes.count(), this.isScanning()],
    () => this.api.invoke(getBriefing),
  );

  constructor() {
    const isWriting = (): boolean => this.briefing.value()?.isWriting ?? false;
    reloadWhile(this.briefing, isWriting, POLL_MS);
    let wasWriting = false;
    effect(() => {
      if (wasWriting && !isWriting()) this.credits.refresh();
      wasWriting = isWriting();
    });
  }

  protected async refresh(): Promise<void> {
    if (await this.refreshing.run(() => this.api.invoke(refreshBriefing))) this.briefing.reload();
  }
}
