import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { FormControl, FormGroup, ReactiveFormsModule } from '@angular/forms';
import { MatAutocompleteModule } from '@angular/material/autocomplete';
import { MAT_DIALOG_DATA } from '@angular/material/dialog';
import { MatInputModule } from '@angular/material/input';
import { TranslocoPipe } from '@jsverse/transloco';
import { debounceTime } from 'rxjs';
import { Api } from '../../api/api';
import { listCitizens } from '../../api/fn/citizens/list-citizens';
import { joinHousehold } from '../../api/fn/households/join-household';
import { Locale } from '../../core/i18n/locale';
import { fullName, FullNamePipe } from '../../shared/citizen-pipes';
import { DenseField } from '../../shared/dense-field';
import { Failure } from '../../shared/failure';
import { FormDialog } from '../../shared/form-dialog';
import { loaded } from '../../shared/loaded';
import { Notice } from '../../shared/notice';
import { DayPipe } from '../../shared/pipes';
import { Citizen } from '../../shared/register';

const TYPING_PAUSE_MS = 300;

/** Finds a resident, and moves them into the household of the one whose page is open. */
@Component({
  selector: 'app-add-member-dialog',
  imports: [
    DayPipe,
    DenseField,
    Failure,
    FormDialog,
    FullNamePipe,
    MatAutocompleteModule,
    MatInputModule,
    Notice,
    ReactiveFormsModule,
    TranslocoPipe,
  ],
  template: `
    <app-form-dialog
      [heading]="'households.add.title' | transloco"
      [action]="'households.add.action' | transloco"
      [form]="form"
      [send]="send"
    >
      <mat-form-field>
        <mat-label>{{ 'households.add.search' | transloco }}</mat-label>
        <input
          matInput
          autocomplete="off"
          [formControl]="form.controls.member"
          [matAutocomplete]="residents"
        />
        <mat-autocomplete #residents [displayWith]="nameOf">
          @for (match of matches.value(); track match.id) {
            <mat-option [value]="match">
              {{ match | fullName }}
              <span class="muted">{{ match.birthDate | day }} {{ match.neighbourhood }}</span>
            </mat-option>
          }
        </mat-autocomplete>
        @if (matches.value()?.length === 0) {
          <mat-hint>{{ 'households.add.noMatch' | transloco }}</mat-hint>
        }
        <mat-error>{{ 'households.add.pick' | transloco }}</mat-error>
      </mat-form-field>
      <app-failure [error]="matches.error()" />
      @if (hasHousehold()) {
        <app-notice tone="warning">{{ 'households.add.leavesOwn' | transloco }}</app-notice>
      }
    </app-form-dialog>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class AddMemberDialog {
  private readonly api = inject(Api);
  private readonly locale = inject(Locale);
  private readonly person = inject<Citizen>(MAT_DIALOG_DATA);

  /** The control holds the typed text until a resident is picked. */
  protected readonly form = new FormGroup({
    member: new FormControl<Citizen | string>('', {
      nonNullable: true,
      validators: ({ value }) => (typeof value === 'string' ? { unpicked: true } : null),
    }),
  });
  private readonly entries = this.form.controls.member.valueChanges;
  private readonly entry = toSignal(this.entries);
  private readonly pausedEntry = toSignal(this.entries.pipe(debounceTime(TYPING_PAUSE_MS)));

  protected readonly hasHousehold = computed(() => {
    const entry = this.entry();
    return typeof entry === 'object' && entry.householdId !== null;
  });
  protected readonly matches = loaded(
    () => {
      const entry = this.pausedEntry();
      return typeof entry === 'string' && entry.trim().length > 1 ? entry : undefined;
    },
    async (q) =>
      (await this.api.invoke(listCitizens, { q, limit: 10 })).items.filter((one) => !this.isMember(one)),
  );
  protected readonly nameOf = (entry: Citizen | string): string =>
    typeof entry === 'string' ? entry : fullName(entry, this.locale);
  protected readonly send = (): Promise<Citizen> => {
    const member = this.form.controls.member.value as Citizen;
    return this.api.invoke(joinHousehold, { id: this.person.id, body: { memberId: member.id } });
  };

  private isMember({ id, householdId }: Citizen): boolean {
    return id === this.person.id || (householdId !== null && householdId === this.person.householdId);
  }
}
