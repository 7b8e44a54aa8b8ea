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
  output,
  signal,
  untracked,
} from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { ReactiveFormsModule } from '@angular/forms';
import { MatButton } from '@angular/material/button';
import { MatInputModule } from '@angular/material/input';
import { RouterLink } from '@angular/router';
import { TranslocoPipe } from '@jsverse/transloco';
import { debounceTime, map } from 'rxjs';
import { isDay } from '@kutuk/locale/calendar';
import { isValidNationalId } from '@kutuk/locale/national-id';
import { Api } from '../../../api/api';
import { getCitizen } from '../../../api/fn/citizens/get-citizen';
import { CitizenFields } from '../../../api/models/citizen-fields';
import { problemOf } from '../../../core/http/problem';
import { Locale } from '../../../core/i18n/locale';
import { AddressParts } from '../../../shared/citizen-form/address-parts';
import { CitizenFieldInput } from '../../../shared/citizen-form/citizen-field';
import { Conflict } from '../../../shared/citizen-form/draft';
import { Places } from '../../../shared/citizen-form/places';
import { RecordForm } from '../../../shared/citizen-form/record-form';
import { DenseField } from '../../../shared/dense-field';
import { FieldValues, requestOf } from '../../../shared/fields/field-values';
import { Notice } from '../../../shared/notice';
import { ProblemPipe } from '../../../shared/pipes';
import { Citizen } from '../../../shared/register';
import { Task } from '../../../shared/task';
import { guardUnsaved } from '../../../shared/unsaved-work';
import { DuplicateWarning } from '../../duplicates/duplicate-warning';
import { addressOf, HouseholdEdits } from '../../households/household-edits';
import { sectionsOf } from '../sections';
import { EditConflict } from './edit-conflict';
import { entryHint } from './entry-hint';

const TYPING_PAUSE_MS = 400;

@Component({
  selector: 'app-citizen-form',
  imports: [
    AddressParts,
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
  private readonly households = inject(HouseholdEdits);
  private readonly injector = inject(Injector);
  private readonly locale = inject(Locale);

  /** Absent for a new record. */
  readonly citizen = input<Citizen>();
  /** A new record starts with this resident's address, and joins their household. */
  readonly housemate = input<Citizen>();
  readonly saved = output<Citizen>();
  readonly cancelled = output();

  protected readonly form = new RecordForm();
  protected readonly stored = this.form.stored;
  protected readonly sections = sectionsOf(this.form.fields);
  protected readonly saving = new Task();
  protected readonly conflict = signal<Conflict | null>(null);
  protected readonly problem = computed(() => problemOf(this.saving.error()));
  protected readonly extraEdits = new Map<string, string>();
  protected readonly places = new Places(this.form.values);
  protected readonly pausedValues = toSignal(
    this.form.edits.pipe(
      debounceTime(TYPING_PAUSE_MS),
      map((values) => this.valuesToMatch(values)),
    ),
  );
  private isSaved = false;

  constructor() {
    guardUnsaved(() => this.hasUnsavedWork());
    effect(() => {
      const [citizen, housemate] = [this.citizen(), this.housemate()];
      untracked(() => {
        this.form.begin(citizen);
        if (housemate) this.form.fill(addressOf(housemate));
      });
    });
  }

  protected hintOf(field: string): string | undefined {
    if (field === 'district' && this.places.isDistrictElsewhere())
      return this.locale.text('register.form.districtElsewhere');
    return entryHint(this.stored(), field, this.locale);
  }

  protected async submit(): Promise<void> {
    // Clears the server's errors on all fields, because a change to one field may have fixed another's error.
    for (const control of Object.values(this.form.group.controls)) control.updateValueAndValidity();
    if (this.form.group.valid && !(await this.saving.run(() => this.save())))
      this.form.markRefused(this.saving.error());
    if (this.isSaved) return;
    afterNextRender(
      () =>
        this.element
          .querySelector<HTMLElement>('input.ng-invalid, mat-select.ng-invalid, app-edit-conflict')
          ?.focus(),
      { injector: this.injector },
    );
  }

  private hasUnsavedWork(): boolean {
    return !this.isSaved && (this.form.hasChanges() || this.extraEdits.size > 0);
  }

  private async save(): Promise<void> {
    const stored = this.stored();
    const changes = this.form.changes();
    this.conflict.set(null);
    try {
      const citizen = await (stored
        ? this.households.update(stored, { ...changes, extra: this.extraOf(stored), version: stored.version })
        : this.households.create(changes, this.housemate()));
      if (!citizen) return;
      this.isSaved = true;
      this.saved.emit(citizen);
    } catch (error) {
      if (!stored || problemOf(error).code !== 'stale_version') throw error;
      this.conflict.set(this.form.rebase(await this.api.invoke(getCitizen, { id: stored.id })));
    }
  }

  private extraOf({ extra }: Citizen): Record<string, string> | undefined {
    if (this.extraEdits.size === 0) return undefined;
    return Object.fromEntries(
      [...new Map([...Object.entries(extra), ...this.extraEdits])].filter(([, value]) => value !== ''),
    );
  }

  /** Duplicates are found by built-in values, and a half-typed number or day would be refused. */
  private valuesToMatch(typed: FieldValues): CitizenFields {
    const values = requestOf(
      typed,
      this.form.fields.filter(({ builtIn }) => builtIn),
    );
    const { nationalId, birthDate } = values;
    return {
      ...values,
      nationalId: nationalId && isValidNationalId(nationalId) ? nationalId : null,
      birthDate: birthDate && isDay(birthDate) ? birthDate : null,
    };
  }
}
