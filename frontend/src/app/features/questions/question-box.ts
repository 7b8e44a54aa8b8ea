import { ChangeDetectionStrategy, Component, computed, inject, input, output, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { MatButton } from '@angular/material/button';
import { MatIcon } from '@angular/material/icon';
import { MatInputModule } from '@angular/material/input';
import { RouterLink } from '@angular/router';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../api/api';
import { interpretQuestion } from '../../api/fn/questions/interpret-question';
import { Interpretation } from '../../api/models/interpretation';
import { DenseField } from '../../shared/dense-field';
import { Failure } from '../../shared/failure';
import { Notice } from '../../shared/notice';
import { Filter, listParams } from '../../shared/register';
import { Task } from '../../shared/task';
import { CreditWatch } from '../credits/credit-watch';
import { chipsOf } from './chips';

/** A sentence that was not understood at all gives an empty filter, which must not be shown as "everyone". */
function isUsable({ filter, groupBy, columns, notUnderstood }: Interpretation): boolean {
  return notUnderstood.length === 0 || chipsOf(filter).length + groupBy.length + columns.length > 0;
}

/** Turns a question in plain words into a filter, and says which words it could not use. */
@Component({
  selector: 'app-question-box',
  imports: [
    DenseField,
    Failure,
    FormsModule,
    MatButton,
    MatIcon,
    MatInputModule,
    Notice,
    RouterLink,
    TranslocoPipe,
  ],
  templateUrl: './question-box.html',
  host: { class: 'stack tight' },
  styles: `
    form {
      flex-wrap: nowrap;
    }
    mat-form-field {
      min-width: 0;
    }
    form button {
      flex: none;
    }
    .source:empty {
      margin-top: -8px;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class QuestionBox {
  private readonly api = inject(Api);
  private readonly credits = inject(CreditWatch);

  readonly asksFor = input<'list' | 'report'>('list');
  readonly filterChange = output<Filter>();
  readonly interpreted = output<Interpretation>();

  protected readonly text = signal('');
  protected readonly asking = new Task();
  protected readonly answer = signal<Interpretation | undefined>(undefined);
  protected readonly wasApplied = computed(() => Boolean(this.answer() && isUsable(this.answer()!)));

  /** A list cannot show groups or chosen columns, so it offers the report that can. */
  protected readonly reportParams = computed(() => {
    const answer = this.answer();
    if (!answer || this.asksFor() === 'report' || answer.groupBy.length + answer.columns.length === 0)
      return undefined;
    return {
      ...listParams(answer.filter),
      groupBy: answer.groupBy.join() || null,
      columns: answer.columns.join() || null,
    };
  });

  protected async ask(): Promise<void> {
    const text = this.text().trim();
    if (!text) return;
    await this.asking.run(async () => {
      this.answer.set(undefined);
      const answer = await this.api.invoke(interpretQuestion, { body: { text } });
      this.answer.set(answer);
      if (answer.source === 'model') this.credits.refresh();
      if (!isUsable(answer)) return;
      this.filterChange.emit(answer.filter);
      this.interpreted.emit(answer);
    });
  }
}
