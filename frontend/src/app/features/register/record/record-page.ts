import { ChangeDetectionStrategy, Component, computed, effect, inject, input } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MatIcon } from '@angular/material/icon';
import { Router, RouterLink } from '@angular/router';
import { TranslocoPipe } from '@jsverse/transloco';
import { ageOn, today } from '@kutuk/locale/calendar';
import { Api } from '../../../api/api';
import { deleteCitizen } from '../../../api/fn/citizens/delete-citizen';
import { getCitizen } from '../../../api/fn/citizens/get-citizen';
import { restoreCitizen } from '../../../api/fn/citizens/restore-citizen';
import { Locale } from '../../../core/i18n/locale';
import { RegisterChanges } from '../../../core/register-changes';
import { Can } from '../../../core/session/can';
import { fullName, FullNamePipe } from '../../../shared/citizen-pipes';
import { FieldCatalogue } from '../../../shared/fields/field-catalogue';
import { LoadState } from '../../../shared/load-state';
import { loaded } from '../../../shared/loaded';
import { Notice } from '../../../shared/notice';
import { PageHeader } from '../../../shared/page-header';
import { Citizen } from '../../../shared/register';
import { Toast } from '../../../shared/toast';
import { LEAVE_ANYWAY } from '../../../shared/unsaved-work';
import { RecordAnomalies } from '../../anomalies/record-anomalies';
import { RecordHousehold } from '../../households/record-household';
import { RecordLists } from '../../lists/record-lists';
import { RecordPrivacy } from '../../privacy/record-privacy';
import { LastList } from '../list/last-list';
import { MissingRecord } from '../missing-record';
import { recordSectionsOf } from '../sections';
import { RecordHistory } from './record-history';
import { RecordNotes } from './record-notes';
import { RecordSection } from './record-section';

@Component({
  selector: 'app-record-page',
  imports: [
    Can,
    FullNamePipe,
    LoadState,
    MatButton,
    MatIcon,
    MissingRecord,
    Notice,
    PageHeader,
    RecordAnomalies,
    RecordHistory,
    RecordHousehold,
    RecordLists,
    RecordNotes,
    RecordPrivacy,
    RecordSection,
    RouterLink,
    TranslocoPipe,
  ],
  templateUrl: './record-page.html',
  styles: `
    .columns {
      align-items: start;
      --column: 380px;
    }
  `,
  host: { class: 'stack' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RecordPage {
  private readonly api = inject(Api);
  private readonly locale = inject(Locale);
  private readonly router = inject(Router);
  private readonly toast = inject(Toast);
  protected readonly catalogue = inject(FieldCatalogue);
  protected readonly changes = inject(RegisterChanges);
  protected readonly lastList = inject(LastList);

  readonly id = input.required<string>();

  protected readonly sections = computed(() => recordSectionsOf(this.catalogue.stored()));
  protected readonly record = loaded(
    () => ({ id: this.id(), changes: this.changes.count() }),
    async ({ id }) => ({ askedId: id, citizen: await this.api.invoke(getCitizen, { id }) }),
  );
  /** Hides the previous record while the record for a new URL is loading. */
  protected readonly citizen = computed(() => {
    const record = this.record.value();
    return record?.citizen.id === this.id().toLowerCase() ? record.citizen : undefined;
  });
  protected readonly summary = computed(() => {
    const { birthDate, status, district, province } = this.citizen() ?? {};
    const age = birthDate ? ageOn(today(), birthDate) : -1;
    return [
      status && status !== 'active' && this.locale.text(`status.${status}`),
      age >= 0 && status !== 'deceased' && this.locale.text('register.record.age', { age }),
      [district, province].filter(Boolean).join(', '),
    ]
      .filter(Boolean)
      .join(' · ');
  });

  constructor() {
    effect(() => {
      const record = this.record.value();
      if (record?.askedId === this.id() && !this.citizen()) this.followMerge(record.citizen.id);
    });
  }

  protected async moveToBin(citizen: Citizen): Promise<void> {
    const { id } = citizen;
    if (!(await this.toast.attempt(() => this.api.invoke(deleteCitizen, { id })))) return;
    this.toast.undoable(
      this.locale.text('register.record.deleted', { name: fullName(citizen, this.locale) }),
      async () => {
        await this.api.invoke(restoreCitizen, { id });
        this.changes.announce();
      },
    );
    await this.router.navigate(['/citizens'], {
      queryParams: this.lastList.params(),
      replaceUrl: true,
      ...LEAVE_ANYWAY,
    });
  }

  private followMerge(keptId: string): void {
    void this.router
      .navigate(['/citizens', keptId], { replaceUrl: true, ...LEAVE_ANYWAY })
      .then(() => this.toast.show(this.locale.text('register.record.merged')));
  }
}
