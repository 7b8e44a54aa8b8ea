import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { TranslocoPipe } from '@jsverse/transloco';
import { ProposedChange } from '../../../api/models/proposed-change';
import { Locale } from '../../../core/i18n/locale';
import { fieldLabel, FieldValuePipe } from '../../../shared/citizen-pipes';
import { CITIZEN_FIELDS } from '../../../shared/register';

/** Before beside after. A side that is empty throughout, as in a new record, is left out. */
@Component({
  selector: 'app-change-table',
  imports: [FieldValuePipe, TranslocoPipe],
  template: `
    <table class="data-table">
      <thead>
        <tr>
          <th scope="col">{{ 'chat.proposal.field' | transloco }}</th>
          @for (side of sides(); track side) {
            <th scope="col">{{ 'chat.proposal.' + side | transloco }}</th>
          }
        </tr>
      </thead>
      <tbody>
        @for (change of changes(); track change.field) {
          <tr>
            <th scope="row" class="muted">{{ labelOf(change.field) }}</th>
            @for (side of sides(); track side) {
              <td [class]="side" [textContent]="change[side] | fieldValue: change.field"></td>
            }
          </tr>
        }
      </tbody>
    </table>
  `,
  styles: `
    .data-table :is(th, td) {
      padding-inline: 0 10px;
    }
    .data-table thead th {
      position: static;
    }
    td {
      overflow-wrap: anywhere;
      white-space: pre-wrap;
    }
    .data-table td.after {
      font-weight: 600;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ChangeTable {
  private readonly locale = inject(Locale);

  readonly changes = input.required<readonly ProposedChange[]>();
  /** An edit shows both sides even where one is empty. */
  readonly isEdit = input(true);

  protected readonly sides = computed(() =>
    (['before', 'after'] as const).filter(
      (side) => this.isEdit() || this.changes().some((change) => change[side] !== null),
    ),
  );

  protected labelOf(field: string): string {
    const isCitizens = field.startsWith('extra.') || CITIZEN_FIELDS.some((name) => name === field);
    return isCitizens ? fieldLabel(field, this.locale) : this.locale.text(`chat.proposal.fields.${field}`);
  }
}
