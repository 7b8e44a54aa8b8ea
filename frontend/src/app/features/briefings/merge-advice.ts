import { ChangeDetectionStrategy, Component, inject, input, linkedSignal, output } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../api/api';
import { adviseOnMerge } from '../../api/fn/briefings/advise-on-merge';
import type { MergeAdvice as Advice } from '../../api/models/merge-advice';
import { Failure } from '../../shared/failure';
import { Task } from '../../shared/task';
import { CreditWatch } from '../credits/credit-watch';
import { TextSource } from './text-source';

/**
 * Asks the model, on request, how to merge a pair. Its advice only fills in the
 * choices, and a person applies them.
 */
@Component({
  selector: 'app-merge-advice',
  imports: [Failure, MatButton, TextSource, TranslocoPipe],
  template: `
    @if (credits.hasModel()) {
      @let state = this.state();
      <div class="stack tight" aria-live="polite">
        @if (state.advice?.source === 'model' && state.advice; as advice) {
          <div class="row"><app-text-source [of]="advice" /></div>
          <p>
            <strong>{{ 'briefings.merge.keep.' + advice.keep | transloco }}</strong>
            {{ advice.reason }}
          </p>
          <p class="muted small">{{ 'briefings.merge.confidence.' + advice.confidence | transloco }}</p>
          <button matButton="outlined" type="button" (click)="adopt.emit(advice)">
            {{ 'briefings.merge.adopt' | transloco }}
          </button>
        } @else {
          @if (state.advice?.fallback; as reason) {
            <p class="muted small">{{ 'briefings.fallback.' + reason | transloco }}</p>
          }
          <button matButton="outlined" type="button" (click)="ask()">
            {{ (state.asking.isRunning() ? 'briefings.writing' : 'briefings.merge.ask') | transloco }}
          </button>
          <app-failure [error]="state.asking.error()" />
        }
      </div>
    }
  `,
  styles: `
    :host {
      display: contents;
    }

    .stack {
      align-items: start;
      padding-top: 12px;
      border-top: 1px solid var(--line);
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class MergeAdvice {
  private readonly api = inject(Api);
  protected readonly credits = inject(CreditWatch);

  readonly pairId = input.required<string>();
  readonly adopt = output<Pick<Advice, 'keep' | 'choices'>>();

  protected readonly state = linkedSignal((): { id: string; asking: Task; advice?: Advice } => ({
    id: this.pairId(),
    asking: new Task(),
  }));

  protected async ask(): Promise<void> {
    const { id, asking } = this.state();
    await asking.run(async () => {
      const advice = await this.api.invoke(adviseOnMerge, { id });
      // The user may have moved to another pair while the model was answering.
      this.state.update((state) => (state.id === id ? { ...state, advice } : state));
    });
    this.credits.refresh();
  }
}
