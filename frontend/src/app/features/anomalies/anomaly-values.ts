import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import { TranslocoPipe } from '@jsverse/transloco';
import { Anomaly } from '../../api/models/anomaly';
import { FullNamePipe } from '../../shared/citizen-pipes';
import { FieldLabelPipe, FieldValuePipe } from '../../shared/fields/field-pipes';
import { valueIn } from '../../shared/fields/field-values';
import { MomentPipe } from '../../shared/pipes';
import { keysAtFault } from './keys-at-fault';

/** The values that an anomaly is about, and who dismissed it if someone did. */
@Component({
  selector: 'app-anomaly-values',
  imports: [FieldLabelPipe, FieldValuePipe, FullNamePipe, MomentPipe, RouterLink, TranslocoPipe],
  template: `
    @let citizen = anomaly().citizen;
    @for (field of keys(); track field) {
      <span>
        <span class="muted">{{ field | fieldLabel }}: </span>
        @if (citizen.unreadable[field]; as text) {
          <q>{{ text }}</q>
        } @else {
          {{ valueIn(citizen, field) | fieldValue: field }}
        }
      </span>
    }
    @if (anomaly().sharedWith.length) {
      <span>
        <span class="muted">{{ 'anomalies.sharedWith' | transloco }}: </span>
        @for (holder of anomaly().sharedWith; track holder.id) {
          <a [routerLink]="['/citizens', holder.id]">{{ holder | fullName }}</a>{{ $last ? '' : ', ' }}
        }
      </span>
    }
    @if (anomaly().dismissal; as dismissal) {
      <span class="dismissal muted small">
        {{ 'anomalies.dismissedFor' | transloco }} <q>{{ dismissal.reason }}</q> ·
        {{ dismissal.actorName ?? ('common.unknown' | transloco) }},
        {{ dismissal.createdAt | moment: 'date' }}
      </span>
    }
  `,
  styles: `
    :host {
      display: flex;
      flex-wrap: wrap;
      gap: 2px 16px;
      overflow-wrap: anywhere;
    }
    .dismissal {
      flex-basis: 100%;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class AnomalyValues {
  readonly anomaly = input.required<Anomaly>();

  protected readonly keys = computed(() => keysAtFault(this.anomaly()));
  protected readonly valueIn = valueIn;
}
