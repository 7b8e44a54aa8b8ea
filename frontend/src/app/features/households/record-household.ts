import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { MatButton, MatIconButton } from '@angular/material/button';
import { MatDialog } from '@angular/material/dialog';
import { MatIcon } from '@angular/material/icon';
import { RouterLink } from '@angular/router';
import { TranslocoPipe } from '@jsverse/transloco';
import { ageOn, today } from '@kutuk/locale/calendar';
import { Api } from '../../api/api';
import { updateCitizen } from '../../api/fn/citizens/update-citizen';
import { joinHousehold } from '../../api/fn/households/join-household';
import { listHousehold } from '../../api/fn/households/list-household';
import { Locale } from '../../core/i18n/locale';
import { RegisterChanges } from '../../core/register-changes';
import { Can } from '../../core/session/can';
import { fullName, FullNamePipe } from '../../shared/citizen-pipes';
import { LoadState } from '../../shared/load-state';
import { openDialog } from '../../shared/open-dialog';
import { PagedList } from '../../shared/paged-list';
import { Pager } from '../../shared/pager';
import { Citizen } from '../../shared/register';
import { Toast } from '../../shared/toast';

const PAGE_SIZE = 20;

/** The card on a person's page that shows who lives with them. */
@Component({
  selector: 'app-record-household',
  imports: [
    Can,
    FullNamePipe,
    LoadState,
    MatButton,
    MatIcon,
    MatIconButton,
    Pager,
    RouterLink,
    TranslocoPipe,
  ],
  templateUrl: './record-household.html',
  styles: `
    li {
      flex-wrap: nowrap;
      min-height: 40px;
    }
    li + li {
      border-top: 1px solid var(--line);
    }
    .grow {
      overflow-wrap: anywhere;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RecordHousehold {
  private readonly api = inject(Api);
  private readonly changes = inject(RegisterChanges);
  private readonly dialog = inject(MatDialog);
  private readonly locale = inject(Locale);
  private readonly toast = inject(Toast);

  readonly citizen = input.required<Citizen>();

  protected readonly members = new PagedList(
    () => (this.citizen().householdId ? { id: this.citizen().id, changes: this.changes.count() } : undefined),
    ({ id, limit, cursor }) => this.api.invoke(listHousehold, { id, limit, cursor }),
    PAGE_SIZE,
  );

  protected activeCount(): number | undefined {
    const members = this.members.items();
    const isWhole = members.length > 0 && members.length === this.members.page()?.total;
    return isWhole ? members.filter(({ status }) => status === 'active').length : undefined;
  }

  protected ageOf({ birthDate, status }: Citizen): string {
    const age = birthDate && status !== 'deceased' ? ageOn(today(), birthDate) : -1;
    return age < 0 ? '' : this.locale.text('households.card.age', { age });
  }

  protected async addMember(): Promise<void> {
    const { AddMemberDialog } = await import('./add-member-dialog');
    if (await openDialog(this.dialog, AddMemberDialog, this.citizen())) this.changes.announce();
  }

  protected async markAlone(): Promise<void> {
    await this.toast.attempt(() => this.api.invoke(joinHousehold, { id: this.citizen().id, body: {} }));
    this.changes.announce();
  }

  protected async remove(member: Citizen): Promise<void> {
    await this.toast.attempt(async () => {
      const removed = await this.setHousehold(member, null);
      const text = this.locale.text('households.card.removed', { name: fullName(member, this.locale) });
      this.toast.undoable(text, () => this.setHousehold(removed, member.householdId));
    });
  }

  private async setHousehold({ id, version }: Citizen, householdId: string | null): Promise<Citizen> {
    try {
      return await this.api.invoke(updateCitizen, { id, body: { version, householdId } });
    } finally {
      this.changes.announce();
    }
  }
}
