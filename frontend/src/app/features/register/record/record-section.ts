import { KeyValuePipe } from '@angular/common';
import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { TranslocoPipe } from '@jsverse/transloco';
import { FieldValuePipe } from '../../../shared/fields/field-pipes';
import { valueIn } from '../../../shared/fields/field-values';
import { MomentPipe } from '../../../shared/pipes';
import { Citizen } from '../../../shared/register';
import { RecordSource } from '../../imports/record-source';
import { Section } from '../sections';
import { NationalId } from './national-id';

/** A card with some of a record's fields. */
@Component({
  selector: 'app-record-section',
  imports: [FieldValuePipe, KeyValuePipe, MomentPipe, NationalId, RecordSource, TranslocoPipe],
  template: `
    @let person = citizen();
    <section class="card stack">
      <h2>{{ section().title | transloco }}</h2>
      <dl class="facts">
        @for (field of section().fields; track field.key) {
          <dt>{{ field.label }}</dt>
          <dd>
            @if (field.key === 'nationalId' && person.nationalId) {
              <app-national-id [citizen]="person" />
            } @else if (person.unreadable[field.key]; as text) {
              <span class="muted">{{ 'register.unreadable' | transloco: { text } }}</span>
            } @else {
              {{ valueIn(person, field.key) | fieldValue: field.key }}
            }
            @if (field.sensitive) {
              &ngsp;<span class="badge warning">{{ 'common.sensitive' | transloco }}</span>
            }
          </dd>
        }
        @if (isLast()) {
          @for (entry of person.extra | keyvalue: null; track entry.key) {
            <dt>{{ entry.key }}</dt>
            <dd>{{ entry.value }}</dd>
          }
          <dt>{{ 'fields.createdAt' | transloco }}</dt>
          <dd>{{ person.createdAt | moment }}</dd>
        }
      </dl>
      @if (isLast()) {
        <app-record-source [citizen]="person" />
      }
    </section>
  `,
  styles: `
    .facts {
      grid-template-columns: 120px minmax(0, 1fr);
      column-gap: 16px;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RecordSection {
  readonly citizen = input.required<Citizen>();
  readonly section = input.required<Section>();
  /** The last card also shows the columns that an import kept, and where the record came from. */
  readonly isLast = input(false);

  protected readonly valueIn = valueIn;
}
