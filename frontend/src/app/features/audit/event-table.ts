import { ChangeDetectionStrategy, Component, computed, input, signal } from '@angular/core';
import { MatIconButton } from '@angular/material/button';
import { MatIcon } from '@angular/material/icon';
import { RouterLink } from '@angular/router';
import { TranslocoPipe } from '@jsverse/transloco';
import { AuditEvent } from '../../api/models/audit-event';
import { Can } from '../../core/session/can';
import { PagedRows } from '../../shared/paged-list';
import { MomentPipe } from '../../shared/pipes';
import { Column } from '../../shared/table/column';
import { DataTable } from '../../shared/table/data-table';
import { RowDetail } from '../../shared/table/row-detail';
import { EventDetails } from './event-details';

/** A list of audit events, each of which opens to its details. Its content is the `<app-empty-state>`. */
@Component({
  selector: 'app-event-table',
  imports: [
    Can,
    Column,
    DataTable,
    EventDetails,
    MatIcon,
    MatIconButton,
    MomentPipe,
    RouterLink,
    RowDetail,
    TranslocoPipe,
  ],
  template: `
    <app-data-table class="card flush stacks" [list]="list()" [label]="'nav.audit' | transloco">
      <ng-content select="app-empty-state" ngProjectAs="app-empty-state" />
      <ng-template
        appColumn="time"
        [of]="list()"
        [header]="'audit.time' | transloco"
        cellClass="nowrap"
        let-event
      >
        {{ event.createdAt | moment }}
      </ng-template>
      <ng-template
        appColumn="event"
        [of]="list()"
        [header]="'audit.event' | transloco"
        cellClass="words"
        let-event
      >
        <strong>{{ event.actor.name }}</strong> {{ event.label }}
      </ng-template>
      <ng-template
        appColumn="subject"
        [of]="list()"
        [header]="'audit.subject' | transloco"
        cellClass="nowrap"
        let-event
      >
        @if (event.subject?.kind === 'citizen') {
          <a *appCan="'citizens:read'" [routerLink]="['/citizens', event.subjectId]">{{
            event.subject?.name || ('common.unnamed' | transloco)
          }}</a>
        } @else {
          {{ event.subject?.name }}
        }
      </ng-template>
      <ng-template appColumn="address" [of]="list()" [header]="'audit.address' | transloco" let-event>
        {{ event.address }}
      </ng-template>
      <ng-template
        appColumn="details"
        [of]="list()"
        [header]="'audit.details' | transloco"
        hideHeader
        cellClass="actions"
        let-event
      >
        @let isOpen = openId() === event.id;
        <button
          matIconButton
          [attr.aria-label]="'audit.details' | transloco"
          [attr.aria-expanded]="isOpen"
          (click)="openId.set(isOpen ? undefined : event.id)"
        >
          <mat-icon [svgIcon]="isOpen ? 'keyboard_arrow_up' : 'keyboard_arrow_down'" />
        </button>
      </ng-template>

      <ng-template [appRowDetail]="openEvent()" let-event><app-event-details [event]="event" /></ng-template>
    </app-data-table>
  `,

  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class EventTable {
  readonly list = input.required<PagedRows<AuditEvent>>();

  protected readonly openId = signal<string | undefined>(undefined);
  protected readonly openEvent = computed(() =>
    this.list()
      .items()
      .find(({ id }) => id === this.openId()),
  );
}
