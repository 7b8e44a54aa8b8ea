import { ChangeDetectionStrategy, Component, effect, inject, input } from '@angular/core';
import { FormGroup, ReactiveFormsModule } from '@angular/forms';
import { MatButton } from '@angular/material/button';
import { MatInputModule } from '@angular/material/input';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../api/api';
import { setDailyCap } from '../../api/fn/credits/set-daily-cap';
import { Locale } from '../../core/i18n/locale';
import { DenseField } from '../../shared/dense-field';
import { Failure } from '../../shared/failure';
import { Task } from '../../shared/task';
import { Toast } from '../../shared/toast';
import { creditAmount } from './credit-amount';
import { CreditWatch } from './credit-watch';

@Component({
  selector: 'app-daily-cap-form',
  imports: [DenseField, Failure, MatButton, MatInputModule, ReactiveFormsModule, TranslocoPipe],
  template: `
    <form class="card stack" [formGroup]="form" (ngSubmit)="save()">
      <h2>{{ 'credits.cap.title' | transloco }}</h2>
      <p class="muted">{{ 'credits.cap.hint' | transloco }}</p>
      <div class="row">
        <mat-form-field>
          <mat-label>{{ 'credits.cap.label' | transloco }}</mat-label>
          <input matInput type="number" min="1" formControlName="dailyCap" />
          <mat-error>{{ 'credits.invalidAmount' | transloco }}</mat-error>
        </mat-form-field>
        <button matButton="outlined">{{ 'actions.save' | transloco }}</button>
      </div>
      <app-failure [error]="saving.error()" />
    </form>
  `,
  styles: ':host { display: contents; } form { align-content: start; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DailyCapForm {
  private readonly api = inject(Api);
  private readonly locale = inject(Locale);
  private readonly toast = inject(Toast);
  private readonly watch = inject(CreditWatch);

  readonly dailyCap = input.required<number | null>();

  protected readonly form = new FormGroup({ dailyCap: creditAmount(false) });
  protected readonly saving = new Task();

  constructor() {
    effect(() => this.form.reset({ dailyCap: this.dailyCap() }));
  }

  protected async save(): Promise<void> {
    if (this.form.invalid) return;
    if (!(await this.saving.run(() => this.api.invoke(setDailyCap, { body: this.form.getRawValue() }))))
      return;
    this.toast.show(this.locale.text('common.saved'));
    this.watch.refresh();
  }
}
