import { computed, inject, Signal, signal } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { FormControl, FormRecord } from '@angular/forms';
import { map } from 'rxjs';
import { CitizenFields } from '../../api/models/citizen-fields';
import { Field } from '../../api/models/field';
import { problemOf } from '../../core/http/problem';
import { Locale } from '../../core/i18n/locale';
import { FieldCatalogue } from '../fields/field-catalogue';
import { FieldValue, FieldValues, requestOf, valueIn } from '../fields/field-values';
import { Citizen } from '../register';
import { changesOf, Conflict, Entry, entryOf, faultOf, isSameValue, reconcile, valueOf } from './draft';

const NEW_RECORD: FieldValues = { status: 'active' };

/** A control for each of a record's fields. It needs an injection context, and the catalogue must have loaded. */
export class RecordForm {
  /** The language is fixed when the form opens, because it decides what a typed `1.250` means. */
  private readonly language = inject(Locale).language();
  private readonly base = signal<Citizen | undefined>(undefined);
  private readonly storedValues = computed(() => this.valuesOf(this.base()));

  /** The fields are fixed then too, so that no input changes its type under what was typed. */
  readonly fields = inject(FieldCatalogue).stored();
  /** The stored version that the edit began from. It is absent for a new record. */
  readonly stored = this.base.asReadonly();
  readonly group = new FormRecord(
    Object.fromEntries(this.fields.map((field) => [field.key, this.controlFor(field)])),
  );
  readonly edits = this.group.valueChanges.pipe(map(() => this.typedValues()));
  readonly values: Signal<FieldValues> = toSignal(this.edits, { initialValue: this.typedValues() });

  begin(citizen: Citizen | undefined): void {
    this.base.set(citizen);
    this.fill(this.storedValues());
  }

  control(key: string): FormControl<Entry> {
    return this.group.controls[key]!;
  }

  /** Enters the given values, and leaves the other inputs as they are. */
  fill(values: FieldValues): void {
    const given = this.fields.filter(({ key }) => key in values);
    this.group.patchValue(
      Object.fromEntries(given.map((field) => [field.key, entryOf(field, values[field.key], this.language)])),
    );
  }

  changes(): CitizenFields {
    return requestOf(changesOf(this.storedValues(), this.values()), this.fields);
  }

  hasChanges(): boolean {
    return Object.keys(this.changes()).length > 0;
  }

  /** Continues the edit from a version that a colleague has saved meanwhile. */
  rebase(theirs: Citizen): Conflict {
    const conflict = reconcile(this.storedValues(), this.values(), this.valuesOf(theirs));
    this.base.set(theirs);
    this.fill(conflict.values);
    return conflict;
  }

  /** Shows each of the server's objections under its input. */
  markRefused(error: unknown): void {
    const { code, detail, errors = [] } = problemOf(error);
    const refusals = code === 'national_id_in_use' ? [{ path: 'nationalId', message: detail }] : errors;
    for (const { path, message } of refusals)
      this.group.get(path.replace(/^custom\./, ''))?.setErrors({ refusal: message });
  }

  private typedValues(): FieldValues {
    return this.read((field) => this.control(field.key).value);
  }

  /** Stored values are read back from their inputs' texts, so that an untouched input never counts as a change. */
  private valuesOf(citizen: Citizen | undefined): FieldValues {
    const held = (key: string): FieldValue | undefined => (citizen ? valueIn(citizen, key) : NEW_RECORD[key]);
    return this.read((field) => entryOf(field, held(field.key), this.language));
  }

  private read(entryFor: (field: Field) => Entry): FieldValues {
    return Object.fromEntries(
      this.fields.map((field) => [field.key, valueOf(field, entryFor(field), this.language)]),
    );
  }

  /** A stored value is never an error, so that a bad imported cell does not block editing other fields. */
  private controlFor(field: Field): FormControl<Entry> {
    return new FormControl(entryOf(field, null, this.language), {
      nonNullable: true,
      validators: (control) => {
        const value = valueOf(field, control.value as Entry, this.language);
        const fault = faultOf(field, value);
        return fault && !isSameValue(value, this.storedValues()[field.key]) ? { fault } : null;
      },
    });
  }
}
