import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { toObservable, toSignal } from '@angular/core/rxjs-interop';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { MatAutocompleteModule } from '@angular/material/autocomplete';
import { MatIcon } from '@angular/material/icon';
import { MatInputModule } from '@angular/material/input';
import { MatSelectModule } from '@angular/material/select';
import { TranslocoPipe } from '@jsverse/transloco';
import { map, startWith, switchMap } from 'rxjs';
import { DayPicker } from '../day-picker';
import { DenseField } from '../dense-field';
import { CitizenField, GENDERS, STATUSES } from '../register';
import { matching } from './places';

const CHOICES: Partial<Record<CitizenField, readonly string[]>> = {
  gender: ['', ...GENDERS],
  status: STATUSES,
};
const INPUT_MODES: Partial<Record<CitizenField, string>> = {
  nationalId: 'numeric',
  postalCode: 'numeric',
  phone: 'tel',
  email: 'email',
};

/** One of the form's inputs: a choice, a text with suggestions, or a plain text. */
@Component({
  selector: 'app-citizen-field',
  imports: [
    DayPicker,
    DenseField,
    MatAutocompleteModule,
    MatIcon,
    MatInputModule,
    MatSelectModule,
    ReactiveFormsModule,
    TranslocoPipe,
  ],
  templateUrl: './citizen-field.html',
  host: { class: 'stack' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class CitizenFieldInput {
  readonly field = input.required<CitizenField>();
  readonly control = input.required<FormControl<string>>();
  /** These are only suggestions: a place that is not in the list can still be typed. */
  readonly suggestions = input<readonly string[]>();
  readonly hint = input<string>();

  private readonly state = toSignal(
    toObservable(this.control).pipe(
      switchMap((control) =>
        control.events.pipe(
          startWith(null),
          map(() => ({ text: control.value, errors: control.errors })),
        ),
      ),
    ),
  );

  protected readonly choices = computed(() => CHOICES[this.field()]);
  protected readonly inputMode = computed(() => INPUT_MODES[this.field()]);
  protected readonly errors = computed(() => this.state()?.errors);
  protected readonly offered = computed(() => matching(this.suggestions() ?? [], this.state()?.text ?? ''));
}
