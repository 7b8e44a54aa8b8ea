import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { FormControl, FormGroup, ReactiveFormsModule } from '@angular/forms';
import { MAT_DIALOG_DATA } from '@angular/material/dialog';
import { MatRadioModule } from '@angular/material/radio';
import { TranslocoPipe } from '@jsverse/transloco';
import { Locale } from '../../core/i18n/locale';
import { fullName } from '../../shared/citizen-pipes';
import { FormDialog } from '../../shared/form-dialog';
import { Citizen } from '../../shared/register';

/** An edit is for the whole household, for a person who leaves it, or for that person's record alone. */
export type Scope = 'household' | 'leaves' | 'person';

export interface ScopeQuestion {
  change: 'address' | 'moved';
  others: Citizen[];
}

/** Someone who is marked as moved no longer counts in the household, and so need not leave it. */
const SCOPES: Record<ScopeQuestion['change'], Scope[]> = {
  address: ['household', 'leaves', 'person'],
  moved: ['household', 'person'],
};

@Component({
  selector: 'app-scope-dialog',
  imports: [FormDialog, MatRadioModule, ReactiveFormsModule, TranslocoPipe],
  template: `
    @let texts = 'households.scope.' + question.change;
    @let title = texts + '.title';
    <app-form-dialog
      [heading]="title | transloco"
      [action]="'actions.save' | transloco"
      [form]="form"
      [send]="send"
    >
      <p>{{ 'households.scope.others' | transloco: { names } }}</p>
      <mat-radio-group
        class="choices"
        [formControl]="form.controls.scope"
        [attr.aria-label]="title | transloco"
      >
        @for (scope of scopes; track scope) {
          <mat-radio-button [value]="scope">
            {{ texts + '.' + scope | transloco }}
            <span class="muted">{{ texts + '.' + scope + 'Hint' | transloco }}</span>
          </mat-radio-button>
        }
      </mat-radio-group>
    </app-form-dialog>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ScopeDialog {
  private readonly locale = inject(Locale);

  protected readonly question = inject<ScopeQuestion>(MAT_DIALOG_DATA);
  protected readonly scopes = SCOPES[this.question.change];
  protected readonly names = this.question.others.map((other) => fullName(other, this.locale)).join(', ');
  protected readonly form = new FormGroup({
    scope: new FormControl<Scope>('household', { nonNullable: true }),
  });
  protected readonly send = (): Promise<Scope> => Promise.resolve(this.form.controls.scope.value);
}
