import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MatIcon } from '@angular/material/icon';
import { RouterLink } from '@angular/router';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../api/api';
import { getMemberships } from '../../api/fn/members/get-memberships';
import { RegisterChanges } from '../../core/register-changes';
import { Can } from '../../core/session/can';
import { FullNamePipe } from '../../shared/citizen-pipes';
import { AddToList } from '../../shared/lists/add-to-list';
import { LoadState } from '../../shared/load-state';
import { loaded } from '../../shared/loaded';
import { TickNote } from './tick-note';

/** The card on a person's page with the lists that they, and the others in their household, are on. */
@Component({
  selector: 'app-record-lists',
  imports: [Can, FullNamePipe, LoadState, MatButton, MatIcon, RouterLink, TickNote, TranslocoPipe],
  template: `
    <section class="card stack tight" aria-labelledby="record-lists">
      <div class="row spread">
        <h2 id="record-lists">{{ 'nav.lists' | transloco }}</h2>
        <button
          *appCan="'citizens:write'"
          matButton
          type="button"
          (click)="addToList.open({ ids: [citizenId()] })"
        >
          <mat-icon svgIcon="playlist_add" />{{ 'lists.add.title' | transloco }}
        </button>
      </div>
      <app-load-state [of]="memberships" />
      @if (memberships.value()?.own?.length === 0) {
        <p class="muted">{{ 'lists.record.none' | transloco }}</p>
      }
      @for (group of groups(); track group.isOwn) {
        @if (!group.isOwn) {
          <h3 class="muted small">{{ 'lists.record.household' | transloco }}</h3>
        }
        <ul class="plain-list stack tight">
          @for (one of group.items; track one.listId + one.citizenId) {
            <li class="row spread">
              <span>
                <a [routerLink]="['/lists', one.listId]">{{ one.listName }}</a>
                @if (!group.isOwn) {
                  · {{ one | fullName }}
                }
              </span>
              @if (one.doneAt) {
                <app-tick-note [tick]="one" />
              } @else {
                <span class="badge">{{ 'lists.record.waiting' | transloco }}</span>
              }
            </li>
          }
        </ul>
      }
    </section>
  `,
  styles: 'li { overflow-wrap: anywhere; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RecordLists {
  private readonly api = inject(Api);
  private readonly changes = inject(RegisterChanges);
  protected readonly addToList = inject(AddToList);

  readonly citizenId = input.required<string>();

  protected readonly memberships = loaded(
    () => ({ id: this.citizenId(), changes: this.changes.count() }),
    ({ id }) => this.api.invoke(getMemberships, { id }),
  );
  protected readonly groups = computed(() => {
    const { own = [], household = [] } = this.memberships.value() ?? {};
    return [
      { isOwn: true, items: own },
      { isOwn: false, items: household },
    ].filter(({ items }) => items.length > 0);
  });
}
