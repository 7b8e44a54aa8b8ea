import { ChangeDetectionStrategy, Component, computed, inject, input, output } from '@angular/core';
import { MatRadioModule } from '@angular/material/radio';
import { TranslocoPipe } from '@jsverse/transloco';
import { Locale } from '../../../core/i18n/locale';
import { FieldValuePipe } from '../../../shared/fields/field-pipes';
import { Notice } from '../../../shared/notice';
import { CitizenField, CitizenValues } from '../../../shared/register';
import { Reconciled } from '../../../shared/citizen-form/draft';

export interface Conflict extends Reconciled {
  theirs: CitizenValues;
}

/** Says what a colleague changed meanwhile, and lets the user choose where both changed one field. */
@Component({
  selector: 'app-edit-conflict',
  imports: [FieldValuePipe, MatRadioModule, Notice, TranslocoPipe],
  template: `
    <app-notice tone="warning">
      <div class="stack tight">
        <p>
          <strong>{{ 'register.conflict.title' | transloco }}</strong>
        </p>
        @if (adopted()) {
          <p>{{ 'register.conflict.adopted' | transloco: { fields: adopted() } }}</p>
        }
        <p>
          {{
            (conflict().contested.length ? 'register.conflict.choose' : 'register.conflict.saveAgain')
              | transloco
          }}
        </p>
        @for (field of conflict().contested; track field) {
          @let label = 'fields.' + field | transloco;
          <mat-radio-group class="row" value="mine" [attr.aria-label]="label">
            <strong>{{ label }}</strong>
            <mat-radio-button value="mine" (change)="chosen.emit({ field, from: conflict().values })">
              {{
                'register.conflict.mine' | transloco: { value: conflict().values[field] | fieldValue: field }
              }}
            </mat-radio-button>
            <mat-radio-button value="theirs" (change)="chosen.emit({ field, from: conflict().theirs })">
              {{
                'register.conflict.theirs'
                  | transloco: { value: conflict().theirs[field] | fieldValue: field }
              }}
            </mat-radio-button>
          </mat-radio-group>
        }
      </div>
    </app-notice>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class EditConflict {
  private readonly locale = inject(Locale);

  readonly conflict = input.required<Conflict>();
  readonly chosen = output<{ field: CitizenField; from: CitizenValues }>();

  protected readonly adopted = computed(() =>
    this.conflict()
      .adopted.map((field) => this.locale.text(`fields.${field}`))
      .join(', '),
  );
}
