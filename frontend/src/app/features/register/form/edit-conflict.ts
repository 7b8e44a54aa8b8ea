import { ChangeDetectionStrategy, Component, computed, inject, input, output } from '@angular/core';
import { MatRadioModule } from '@angular/material/radio';
import { TranslocoPipe } from '@jsverse/transloco';
import { Conflict } from '../../../shared/citizen-form/draft';
import { FieldCatalogue } from '../../../shared/fields/field-catalogue';
import { FieldValuePipe } from '../../../shared/fields/field-pipes';
import { FieldValues } from '../../../shared/fields/field-values';
import { Notice } from '../../../shared/notice';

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
          @let label = catalogue.label(field);
          <mat-radio-group class="row" value="mine" [attr.aria-label]="label">
            <strong>{{ label }}</strong>
            <mat-radio-button value="mine" (change)="choose(field, conflict().values)">
              {{
                'register.conflict.mine' | transloco: { value: conflict().values[field] | fieldValue: field }
              }}
            </mat-radio-button>
            <mat-radio-button value="theirs" (change)="choose(field, conflict().theirs)">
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
  protected readonly catalogue = inject(FieldCatalogue);

  readonly conflict = input.required<Conflict>();
  /** Emits the chosen value under its field's key. */
  readonly chosen = output<FieldValues>();

  protected readonly adopted = computed(() => this.catalogue.labels(this.conflict().adopted));

  protected choose(key: string, from: FieldValues): void {
    this.chosen.emit({ [key]: from[key] });
  }
}
