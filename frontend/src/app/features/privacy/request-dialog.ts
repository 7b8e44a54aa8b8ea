import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { FormControl, NonNullableFormBuilder, ReactiveFormsModule, Validators } from '@angular/forms';
import { MatAutocompleteModule } from '@angular/material/autocomplete';
import { MAT_DIALOG_DATA } from '@angular/material/dialog';
import { MatInputModule } from '@angular/material/input';
import { MatSelectModule } from '@angular/material/select';
import { TranslocoPipe } from '@jsverse/transloco';
import { debounceTime, Subject } from 'rxjs';
import { today } from '@kutuk/locale/calendar';
import { Api } from '../../api/api';
import { listCitizens } from '../../api/fn/citizens/list-citizens';
import { recordPrivacyRequest } from '../../api/fn/privacy/record-privacy-request';
import { Citizen } from '../../api/models/citizen';
import { PrivacyRequest } from '../../api/models/privacy-request';
import { FullNamePipe } from '../../shared/citizen-pipes';
import { DayInput } from '../../shared/day-input';
import { DayPicker } from '../../shared/day-picker';
import { DenseField } from '../../shared/dense-field';
import { FormDialog } from '../../shared/form-dialog';
import { loaded } from '../../shared/loaded';
import { DayPipe } from '../../shared/pipes';

const KINDS: PrivacyRequest['kind'][] = ['access', 'correction', 'erasure', 'objection', 'other'];

/** Records a request. Opened from a record, it is about that resident; otherwise one can be picked. */
@Component({
  selector: 'app-request-dialog',
  imports: [
    DayInput,
    DayPicker,
    DayPipe,
    DenseField,
    FormDialog,
    FullNamePipe,
    MatAutocompleteModule,
    MatInputModule,
    MatSelectModule,
    ReactiveFormsModule,
    TranslocoPipe,
  ],
  template: `
    <app-form-dialog
      [heading]="'privacy.requests.add' | transloco"
      [action]="'actions.save' | transloco"
      [form]="form"
      [send]="send"
    >
      <mat-form-field>
        <mat-label>{{ 'privacy.requests.applicant' | transloco }}</mat-label>
        <input
          #name
          matInput
          autocomplete="off"
          [formControl]="form.controls.applicant"
          [matAutocomplete]="residents"
          (input)="search(name.value)"
        />
        <mat-autocomplete #residents>
          @for (match of matches.value()?.items; track match.id) {
            <mat-option
              [value]="match | fullName"
              (onSelectionChange)="$event.isUserInput && citizenId.set(match.id)"
            >
              {{ match | fullName }}
              <span class="muted">{{ match.birthDate | day }} {{ match.district }}</span>
            </mat-option>
          }
        </mat-autocomplete>
        <mat-hint>{{
          (citizenId() ? 'privacy.requests.linked' : 'privacy.requests.pickHint') | transloco
        }}</mat-hint>
        <mat-error>{{ 'common.required' | transloco }}</mat-error>
      </mat-form-field>
      <div class="fields">
        <mat-form-field>
          <mat-label>{{ 'privacy.requests.kind' | transloco }}</mat-label>
          <mat-select [formControl]="form.controls.kind">
            @for (kind of kinds; track kind) {
              <mat-option [value]="kind">{{ 'privacy.kinds.' + kind | transloco }}</mat-option>
            }
          </mat-select>
        </mat-form-field>
        <mat-form-field>
          <mat-label>{{ 'privacy.requests.receivedOn' | transloco }}</mat-label>
          <input
            matInput
            appDay
            [placeholder]="'common.dayFormat' | transloco"
            [formControl]="form.controls.receivedOn"
          />
          <app-day-picker matIconSuffix />
          <mat-error>{{ 'common.invalidDay' | transloco }}</mat-error>
        </mat-form-field>
      </div>
      <mat-form-field>
        <mat-label>{{ 'privacy.requests.description' | transloco }}</mat-label>
        <textarea matInput rows="3" maxlength="5000" [formControl]="form.controls.description"></textarea>
      </mat-form-field>
    </app-form-dialog>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RequestDialog {
  private readonly api = inject(Api);
  private readonly citizen = inject<Citizen | null>(MAT_DIALOG_DATA);
  private readonly typed = new Subject<string>();
  private readonly query = toSignal(this.typed.pipe(debounceTime(300)), { initialValue: '' });

  protected readonly kinds = KINDS;
  protected readonly citizenId = signal(this.citizen?.id);
  protected readonly matches = loaded(
    () => (this.query().length > 2 ? this.query() : undefined),
    (q) => this.api.invoke(listCitizens, { q, limit: 6 }),
  );
  protected readonly form = inject(NonNullableFormBuilder).group({
    applicant: [[this.citizen?.givenName, this.citizen?.familyName].join(' ').trim(), Validators.required],
    kind: new FormControl<PrivacyRequest['kind']>('access', { nonNullable: true }),
    receivedOn: [today(), Validators.required],
    description: [''],
  });
  protected readonly send = (): Promise<PrivacyRequest> =>
    this.api.invoke(recordPrivacyRequest, {
      body: { ...this.form.getRawValue(), citizenId: this.citizenId() },
    });

  protected search(text: string): void {
    // From a record, the applicant may be a guardian with another name.
    if (this.citizen) return;
    this.citizenId.set(undefined);
    this.typed.next(text.trim());
  }
}
