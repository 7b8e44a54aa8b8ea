import { ChangeDetectionStrategy, Component, computed, inject, signal } from '@angular/core';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../api/api';
import { interpretQuestion } from '../../api/fn/questions/interpret-question';
import { Interpretation } from '../../api/models/interpretation';
import { Failure } from '../../shared/failure';
import { Notice } from '../../shared/notice';
import { Task } from '../../shared/task';
import { CreditWatch } from '../credits/credit-watch';
import { chipsOf } from './chips';

/** A sentence that was not understood at all gives an empty filter, which must not be shown as "everyone". */
function isUsable({ filter, assumesActive, groupBy, columns, notUnderstood }: Interpretation): boolean {
  const stated = chipsOf(filter).length - Number(assumesActive);
  return notUnderstood.length === 0 || stated + groupBy.length + columns.length > 0;
}

/** Reads a sentence for the box above it, and says who read it and which words were left. Its content follows that. */
@Component({
  selector: 'app-question-reading',
  imports: [Failure, Notice, TranslocoPipe],
  template: `
    <app-failure [error]="asking.error()" />
    @let result = answer();
    @if (result && result.notUnderstood.length > 0) {
      <app-notice tone="warning">
        <strong>{{
          'questions.notUnderstood' | transloco: { words: result.notUnderstood.join(' ') }
        }}</strong>
        {{ (applied() ? 'questions.partlyApplied' : 'questions.notApplied') | transloco }} {{ result.notice }}
      </app-notice>
    }
    @if (result && result.having.length > 0) {
      <app-notice tone="warning">{{ 'questions.needsAssistant' | transloco }}</app-notice>
    }
    @if (applied()?.guesses?.length) {
      <app-notice>{{ result!.guesses.join(' ') }}</app-notice>
    }
    <p class="small muted" role="status">
      @if (asking.isRunning()) {
        {{ 'questions.reading' | transloco }}
      } @else if (applied(); as reading) {
        {{ 'source.' + reading.source | transloco }} <ng-content />
      }
    </p>
  `,
  styles: `
    :host {
      display: contents;
    }
    p:empty {
      margin-top: -8px;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class QuestionReading {
  private readonly api = inject(Api);
  private readonly credits = inject(CreditWatch);

  readonly asking = new Task();
  protected readonly answer = signal<Interpretation | undefined>(undefined);
  /** The last reading, if it could be used. */
  readonly applied = computed(() => {
    const answer = this.answer();
    return answer && isUsable(answer) ? answer : undefined;
  });

  /** Resolves with the reading if it can be used. One that `isWanted` turns down is dropped without a word. */
  async read(
    text: string,
    isWanted: (answer: Interpretation) => boolean = () => true,
  ): Promise<Interpretation | undefined> {
    const isRead = await this.asking.run(async () => {
      this.answer.set(undefined);
      const answer = await this.api.invoke(interpretQuestion, { body: { text } });
      if (answer.source === 'model') this.credits.refresh();
      if (isWanted(answer)) this.answer.set(answer);
    });
    return isRead ? this.applied() : undefined;
  }

  clear(): void {
    this.answer.set(undefined);
    this.asking.error.set(undefined);
  }
}
