import { ChangeDetectionStrategy, Component, inject, input, linkedSignal } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../api/api';
import { explainAnomalies } from '../../api/fn/briefings/explain-anomalies';
import { explainAudit } from '../../api/fn/briefings/explain-audit';
import { getAnomalyExplanation } from '../../api/fn/briefings/get-anomaly-explanation';
import { getAuditExplanation } from '../../api/fn/briefings/get-audit-explanation';
import { Locale } from '../../core/i18n/locale';
import { Failure } from '../../shared/failure';
import { LoadState } from '../../shared/load-state';
import { loaded } from '../../shared/loaded';
import { Task } from '../../shared/task';
import { CreditWatch } from '../credits/credit-watch';
import { TextSource } from './text-source';

const TOPICS = {
  anomalies: { byRules: getAnomalyExplanation, byModel: explainAnomalies },
  audit: { byRules: getAuditExplanation, byModel: explainAudit },
};

/**
 * Explains a page's figures. Rules write the first text; the model costs a credit, so
 * it is asked only on request.
 */
@Component({
  selector: 'app-explanation-card',
  imports: [Failure, LoadState, MatButton, TextSource, TranslocoPipe],
  template: `
    <section class="card stack tight">
      <h2>{{ 'briefings.topics.' + topic() | transloco }}</h2>
      <app-load-state [of]="template" />
      @if (shown(); as shown) {
        <p class="prose" aria-live="polite">{{ shown.text }}</p>
        <div class="row spread">
          <div class="row"><app-text-source [of]="shown" /></div>
          @if (credits.hasModel() && shown.source === 'rules') {
            <button matButton type="button" (click)="ask()">
              {{ (asking.isRunning() ? 'briefings.writing' : 'briefings.ask') | transloco }}
            </button>
          }
        </div>
        <app-failure [error]="asking.error()" />
      }
    </section>
  `,
  styles: ':host { display: contents; } .prose { max-width: 110ch; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ExplanationCard {
  private readonly api = inject(Api);
  private readonly locale = inject(Locale);
  protected readonly credits = inject(CreditWatch);

  readonly topic = input.required<keyof typeof TOPICS>();
  /** The page's own figures. When they change, the text is written again. */
  readonly figures = input<unknown>();

  protected readonly asking = new Task();
  protected readonly template = loaded(
    () => ({ topic: this.topic(), language: this.locale.language(), figures: this.figures() }),
    ({ topic }) => this.api.invoke(TOPICS[topic].byRules),
  );
  protected readonly shown = linkedSignal(this.template.value);

  protected async ask(): Promise<void> {
    await this.asking.run(async () => this.shown.set(await this.api.invoke(TOPICS[this.topic()].byModel)));
    this.credits.refresh();
  }
}
