import { KeyValuePipe } from '@angular/common';
import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  ElementRef,
  inject,
  Injector,
  input,
  linkedSignal,
  output,
  signal,
  untracked,
} from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { FormControl, FormGroup, ReactiveFormsModule } from '@angular/forms';
import { MatButton } from '@angular/material/button';
import { MatInputModule } from '@angular/material/input';
import { RouterLink } from '@angular/router';
import { TranslocoPipe } from '@jsverse/transloco';
import { debounceTime, map } from 'rxjs';
import { isDay } from '@kutuk/locale/calendar';
import { isValidNationalId } from '@kutuk/locale/national-id';
import { Api } from '../../../api/api';
import { createCitizen } from '../../../api/fn/citizens/create-citizen';
import { getCitizen } from '../../../api/fn/citizens/get-citizen';
import { updateCitizen } from '../../../api/fn/citizens/update-citizen';
import { problemOf } from '../../../core/http/problem';
import { Locale } from '../../../core/i18n/locale';
import { DenseField } from '../../../shared/dense-field';
import { Notice } from '../../../shared/notice';
import { ProblemPipe } from '../../../shared/pipes';
import { Citizen, CITIZEN_FIELDS, CitizenField, CitizenValues } from '../../../shared/register';
import { Task } from '../../../shared/task';
import { guardUnsaved } from '../../../shared/unsaved-work';
import { DuplicateWarning } from '../../duplicates/duplicate-warning';
import { SECTIONS } from '../sections';
import { CitizenFieldInput } from '../../../shared/citizen-form/citizen-field';
import { BLANK, changesOf, draftOf, faultOf, reconcile, valuesOf } from '../../../shared/citizen-form/draft';
import { Conflict, EditConflict } from './edit-conflict';
import { Places } from '../../../shared/citizen-form/places';

const TYPING_PAUSE_MS = 400;

@Component({
  selector: 'app-citizen-form',
  imports: [
    CitizenFieldInput,
    DenseField,
    DuplicateWarning,
    EditConflict,
    KeyValuePipe,
    MatButton,
    MatInputModule,
    Notice,
    ProblemPipe,
    ReactiveFormsModule,
    RouterLink,
    TranslocoPipe,
  ],
  templateUrl: './citizen-form.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class CitizenForm {
  private readonly api = inject(Api);
  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly injector = inject(Injector);
  private readonly locale = inject(Locale);

  /** Absent for a new record. */
  readonly citizen = input<Citizen>();
  readonly saved = output<Citizen>();
  readonly cancelled = output();

  /** The stored version that the edit began from. Changes are found by comparing with it. */
  protected readonly stored = linkedSignal(this.citizen);
  protected readonly sections = SECTIONS;
  protected readonly saving = new Task();
  protected readonly conflict = signal<Conflict | null>(null);
  protected readonly problem = computed(() => problemOf(this.saving.error()));
  protected readonly extraEdits = new Map<string, string>();
  protected readonly form = new FormGroup(
    Object.fromEntries(CITIZEN_FIELDS.map((field) => [field, this.controlFor(field)])) as Record<
      CitizenField,
      FormControl<string>
    >,
  );

  private readonly edits = this.form.valueChanges.pipe(map(() => valuesOf(this.form.getRawValue())));
  private readonly values = toSignal(this.edits, { initialValue: BLANK });
  protected readonly places = new Places(this.values);
  protected readonly pausedValues = toSignal(
    this.edits.pipe(debounceTime(TYPING_PAUSE_MS), map(withoutHalfTyped)),
  );
  private isSaved = false;

  constructor() {
    guardUnsaved(() => this.hasUnsavedWork());
    effect(() => {
      const values = this.citizen() ?? BLANK;
      untracked(() => this.fill(values));
    });
  }

  protected hintOf(field: CitizenField): string | undefined {
    const text = this.stored()?.unreadable[field];
    if (text) return this.locale.text('register.unreadable', { text });
    if (field === 'nationalId' && this.stored()?.nationalId)
      return this.locale.text('register.form.maskedHint');
    if (field === 'district' && this.places.isDistrictElsewhere())
      return this.locale.text('register.form.districtElsewhere');
    return undefined;
  }

  protected take(field: CitizenField, from: CitizenValues): void {
    this.form.controls[field].setValue(draftOf(from, this.locale.language())[field]);
  }

  protected async submit(): Promise<void> {
    // Clears the server's errors on all fields, because a change to one field may have fixed another's error.
    for (const control of Object.values(this.form.controls)) control.updateValueAndValidity();
    if (this.form.valid && !(await this.saving.run(() => this.save()))) this.markRefusedFields();
    if (this.isSaved) return;
    afterNextRender(
      () => this.element.querySelector<HTMLElement>('input.ng-invalid, app-edit-conflict')?.focus(),
      { injector: this.injector },
    );
  }

  private hasUnsavedWork(): boolean {
    const changes = changesOf(this.stored() ?? BLANK, this.values());
    return !this.isSaved && (Object.keys(changes).length > 0 || this.extraEdits.size > 0);
  }

  private async save(): Promise<void> {
    const stored = this.stored();
    const changes = changesOf(stored ?? BLANK, this.values());
    this.conflict.set(null);
    try {
      const citizen = await (stored
        ? this.api.invoke(updateCitizen, {
            id: stored.id,
            body: { ...changes, extra: this.extraOf(stored), version: stored.version },
          })
        : this.api.invoke(createCitizen, { body: changes }));
      this.isSaved = true;
      this.saved.emit(citizen);
    } catch (error) {
      if (!stored || problemOf(error).code !== 'stale_version') throw error;
      this.showConflict(stored, await this.api.invoke(getCitizen, { id: stored.id }));
    }
  }

  private showConflict(base: Citizen, theirs: Citizen): void {
    const reconciled = reconcile(base, this.values(), theirs);
    this.stored.set(theirs);
    this.fill(reconciled.values);
    this.conflict.set({ ...reconciled, theirs });
  }

  private extraOf({ extra }: Citizen): Record<string, string> | undefined {
    if (this.extraEdits.size === 0) return undefined;
    return Object.fromEntries(
      [...new Map([...Object.entries(extra), ...this.extraEdits])].filter(([, value]) => value !== ''),
    );
  }

  private markRefusedFields(): void {
    const { code, detail, errors = [] } = this.problem();
    for (const { path, message } of code === 'national_id_in_use'
      ? [{ path: 'nationalId', message: detail }]
      : errors) {
      this.form.get(path)?.setErrors({ refusal: message });
    }
  }

  private fill(values: CitizenValues): void {
    this.form.setValue(draftOf(values, this.locale.language()));
  }

  private controlFor(field: CitizenField): FormControl<string> {
    return new FormControl('', {
      nonNullable: true,
      validators: ({ value }) => {
        const fault = value ? faultOf(field, value as string, this.stored()?.[field] ?? null) : null;
        return fault && { fault };
      },
    });
  }
}

function withoutHalfTyped(values: CitizenValues): CitizenValues {
  const { nationalId, birthDate } = values;
  return {
    ...values,
    nationalId: nationalId && isValidNationalId(nationalId) ? nationalId : null,
    birthDate: birthDate && isDay(birthDate) ? birthDate : null,
  };
}
