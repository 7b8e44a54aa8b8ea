import { ChangeDetectionStrategy, Component, inject, input, linkedSignal, output } from '@angular/core';
import { MatIconButton } from '@angular/material/button';
import { MatCheckbox, MatCheckboxChange } from '@angular/material/checkbox';
import { MatIcon } from '@angular/material/icon';
import { RouterLink } from '@angular/router';
import { TranslocoPipe } from '@jsverse/transloco';
import { fold } from '@kutuk/locale/text';
import { Api } from '../../api/api';
import { addMembers } from '../../api/fn/members/add-members';
import { listMembers } from '../../api/fn/members/list-members';
import { removeMembers } from '../../api/fn/members/remove-members';
import { tickMembers } from '../../api/fn/members/tick-members';
import { untickMembers } from '../../api/fn/members/untick-members';
import { ListMember } from '../../api/models/list-member';
import { Locale } from '../../core/i18n/locale';
import { RegisterChanges } from '../../core/register-changes';
import { Can } from '../../core/session/can';
import { Session } from '../../core/session/session';
import { fullName, FullNamePipe } from '../../shared/citizen-pipes';
import { EmptyState } from '../../shared/empty-state';
import { FieldValuePipe } from '../../shared/fields/field-pipes';
import { MemberState } from '../../shared/lists/list-filters';
import { LoadState } from '../../shared/load-state';
import { PagedList } from '../../shared/paged-list';
import { Pager } from '../../shared/pager';
import { Toast } from '../../shared/toast';
import { Tick, TickNote } from './tick-note';

const NO_TICK: Tick = { doneAt: null, doneByName: null };

/** A list's members, to be ticked off. It is no table, because on a phone each member takes several lines. */
@Component({
  selector: 'app-member-checklist',
  host: { class: 'card flush' },
  imports: [
    Can,
    EmptyState,
    FieldValuePipe,
    FullNamePipe,
    LoadState,
    MatCheckbox,
    MatIcon,
    MatIconButton,
    Pager,
    RouterLink,
    TickNote,
    TranslocoPipe,
  ],
  templateUrl: './member-checklist.html',
  styleUrl: './member-checklist.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class MemberChecklist {
  private readonly api = inject(Api);
  private readonly changes = inject(RegisterChanges);
  private readonly locale = inject(Locale);
  private readonly toast = inject(Toast);
  protected readonly session = inject(Session);

  readonly listId = input.required<string>();
  readonly state = input.required<MemberState>();
  readonly q = input.required<string>();
  readonly sort = input.required<string>();
  readonly changed = output();

  protected readonly members = new PagedList(
    () => ({
      id: this.listId(),
      state: this.state(),
      q: this.q() || undefined,
      sort: this.sort(),
      changes: this.changes.count(),
    }),
    (request) => this.api.invoke(listMembers, request),
  );
  /** A ticked member stays among those who are left until the next load, so that a slip can be taken back. */
  protected readonly rows = linkedSignal(() => this.members.items());

  /** Ticks are sent one after another, so that two quick taps on one box arrive in their order. */
  private lastTick: Promise<unknown> = Promise.resolve();

  protected addressOf({ neighbourhood, address }: ListMember): string {
    const isRepeated = neighbourhood && address && fold(address).includes(fold(neighbourhood));
    return [!isRepeated && neighbourhood, address].filter(Boolean).join(', ');
  }

  protected setDone(member: ListMember, { checked, source }: MatCheckboxChange): void {
    this.lastTick = this.lastTick.then(async () => {
      const isSaved = await this.toast.attempt(() => this.saveTick(member, checked));
      if (!isSaved) source.checked = !checked;
    });
  }

  protected async remove(member: ListMember): Promise<void> {
    const request = { id: this.listId(), body: { ids: [member.id] } };
    if (!(await this.toast.attempt(() => this.api.invoke(removeMembers, request)))) return;
    this.members.reload();
    this.changed.emit();
    this.toast.undoable(
      this.locale.text('lists.members.removed', { name: fullName(member, this.locale) }),
      async () => {
        await this.api.invoke(addMembers, request);
        this.changes.announce();
      },
    );
  }

  private async saveTick(member: ListMember, isDone: boolean): Promise<void> {
    const request = { id: this.listId(), body: { ids: [member.id] } };
    const { changed } = await this.api.invoke(isDone ? tickMembers : untickMembers, request);
    const tick = isDone
      ? { doneAt: new Date().toISOString(), doneByName: this.session.user()?.name ?? null }
      : NO_TICK;
    this.rows.update((rows) => rows.map((row) => (row.id === member.id ? { ...row, ...tick } : row)));
    this.changed.emit();
    if (changed > 0) return;
    this.toast.show(this.locale.text('lists.members.changedSince', { name: fullName(member, this.locale) }));
    this.members.reload();
  }
}
