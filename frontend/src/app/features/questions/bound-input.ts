import { ChangeDetectionStrategy, Component, input, output } from '@angular/core';
import { MatInputModule } from '@angular/material/input';
import { TranslocoPipe } from '@jsverse/transloco';
import { DayPicker } from '../../shared/day-picker';
import { DenseField } from '../../shared/dense-field';

/** A number or a day in a condition, as it is typed. A day can also be chosen from the calendar. */
@Component({
  selector: 'app-bound-input',
  host: { class: 'stack' },
  imports: [DayPicker, DenseField, MatInputModule, TranslocoPipe],
  template: `
    <mat-form-field>
      <mat-label>{{ label() }}</mat-label>
      <input
        #typed
        matInput
        autocomplete="off"
        [attr.inputmode]="isDay() ? null : 'decimal'"
        [placeholder]="isDay() ? ('questions.editor.dayFormat' | transloco) : ''"
        [value]="text()"
        (input)="textChange.emit(typed.value)"
      />
      @if (isDay()) {
        <app-day-picker matIconSuffix />
      }
    </mat-form-field>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class BoundInput {
  readonly label = input.required<string>();
  readonly isDay = input.required<boolean>();
  readonly text = input.required<string>();
  readonly textChange = output<string>();
}
