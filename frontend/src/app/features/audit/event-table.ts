import { ChangeDetectionStrategy, Component, input, signal } from '@angular/core';
import { MatIconButton } from '@angular/material/button';
import { MatIcon } from '@angular/material/icon';
import { RouterLink } from '@angular/router';
import { TranslocoPipe } from '@jsverse/transloco';
import { AuditEvent } from '../../api/models/audit-event';
import { Can } from '../../core/session/can';
import { MomentPipe } from '../../shared/pipes';
import { EventDetails } from './event-details';

@Component({
  selector: 'app-event-table',
  imports: [Can, EventDetails, MatIcon, MatIconButton, MomentPipe, RouterLink, TranslocoPipe],
  template: `
    <table class="data-table">
      <thead>
        <tr>
          <th scope="col">{{ 'audit.time' | transloco }}</th>
          <th scope="col">{{ 'audit.event' | transloco }}</th>
          <th scope="col">{{ 'audit.subject' | transloco }}</th>
          <th scope="col">{{ 'audit.address' | transloco }}</th>
          <th scope="col">
            <span class="visually-hidden">{{ 'audit.details' | transloco }}</span>
          </th>
        </tr>
      </thead>
      <tbody>
        @for (event of events(); track event.id) {
          @let isOpen = openId() === event.id;
          <tr>
            <td class="nowrap">{{ event.createdAt | moment }}</td>
            <td class="words">
              <strong>{{ event.actor.name }}</strong> {{ event.label }}
            </td>
            <td class="nowrap">
              @if (event.subject?.kind === 'citizen') {
                <a *appCan="'citizens:read'" [routerLink]="['/citizens', event.subjectId]">{{
                  event.subject?.name || ('common.unnamed' | transloco)
                }}</a>
              } @else {
                {{ event.subject?.name }}
              }
            </td>
            <td>{{ event.address }}</td>
            <td class="actions">
              <button
                matIconButton
                [attr.aria-label]="'audit.details' | transloco"
                [attr.aria-expanded]="isOpen"
                (click)="openId.set(isOpen ? undefined : event.id)"
              >
                <mat-icon [svgIcon]="isOpen ? 'keyboard_arrow_up' : 'keyboard_arrow_down'" />
              </button>
            </td>
          </tr>
          @if (isOpen) {
            <tr>
              <td colspan="5"><app-event-details [event]="event" /></td>
            </tr>
          }
        }
      </tbody>
    </table>
  `,

  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class EventTable {
  readonly events = input.required<readonly AuditEvent[]>();
  protected readonly openId = signal<string | undefined>(undefined);
}
