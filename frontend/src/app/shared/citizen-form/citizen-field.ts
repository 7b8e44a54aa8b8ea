import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { toObservable, toSignal } from '@angular/core/rxjs-interop';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { MatAutocompleteModule } from '@angular/material/autocomplete';
import { MatIcon } from '@angular/material/icon';
import { MatInputModule } from '@angular/material/input';
import { MatSelectModule } from '@angular/material/select';
import { TranslocoPipe } from '@jsverse/transloco';
import { map, startWith, switchMap } from 'rxjs';
import { Field } from '../../api/models/field';
import { DayPicker } from '../day-picker';
import { DenseField } from '../dense-field';
import { FieldCatalogue } from '../fields/field-catalogue';
import { FieldLabelPipe, FieldValuePipe } from '../fields/field-pipes';
import { Entry } from './draft';
import { matching } from './places';

const INPUT_MODES: Partial<Record<string, string>> = {
  nationalId: 'numeric',
  postalCode: 'numeric',
  phone: 'tel',
  email: 'email',
};

/** One of the form's inputs: one choice or several, a text with suggestions, or a typed text, number or day. */
@Component({
  selector: 'app-citizen-field',
  imports: [
    DayPicker,
    DenseField,
    FieldLabelPipe,
    FieldValuePipe,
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
  private readonly catalogue = inject(FieldCatalogue);

  readonly field = input.required<Field>();
  readonly control = input.required<FormControl<Entry>>();
  /** These are only suggestions: a place that is not in the list can still be typed. */
  readonly suggestions = input<readonly string[]>();
  readonly hint = input<string>();

  private readonly state = toSignal(
    toObservable(this.control).pipe(
      switchMap((control) =>
        control.events.pipe(
          startWith(null),
          map(() => ({ entry: control.value, errors: control.errors })),
        ),
      ),
    ),
  );

  /** A held choice is always offered, even if a colleague has renamed it since the form opened. */
  protected readonly choices = computed(() => {
    const { key, type, options } = this.catalogue.find(this.field().key) ?? this.field();
    const values = type === 'boolean' ? ['true', 'false'] : options.map(({ value }) => value);
    const held = [this.state()?.entry ?? []].flat().filter(Boolean);
    const mayBeUnknown = type !== 'choices' && key !== 'status';
    return [...new Set([...(mayBeUnknown ? [''] : []), ...values, ...held])];
  });
  protected readonly inputMode = computed(() =>
    this.field().type === 'number' ? 'decimal' : INPUT_MODES[this.field().key],
  );
  protected readonly errors = computed(() => this.state()?.errors);
  protected readonly offered = computed(() =>
    matching(this.suggestions() ?? [], String(this.state()?.entry ?? '')),
  );
}
