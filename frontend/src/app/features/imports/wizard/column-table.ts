import { ChangeDetectionStrategy, Component, computed, inject, input, output } from '@angular/core';
import { MatSelectModule } from '@angular/material/select';
import { TranslocoPipe } from '@jsverse/transloco';
import { ImportColumn } from '../../../api/models/import-column';
import { formatShare } from '../../../core/i18n/formats';
import { Locale } from '../../../core/i18n/locale';
import { DenseField } from '../../../shared/dense-field';
import { CITIZEN_FIELDS } from '../../../shared/register';
import { assign, Assignment, Destination, destinationOf, ImportField } from './choices';

const FIELDS = CITIZEN_FIELDS.flatMap((field): ImportField[] =>
  field === 'familyName' ? [field, 'fullName'] : [field],
);

interface Remark {
  key: string;
  tone: string;
}

function remarkOn(column: ImportColumn, destination: Destination): Remark | undefined {
  if (destination === 'extra' || destination === 'none') {
    if (column.specialCategory) return { key: 'special', tone: 'danger' };
    return column.isAddressPart ? { key: 'addressPart', tone: 'info' } : undefined;
  }
  if (destination !== column.field) return { key: 'user', tone: '' };
  if (column.source !== 'rules') return { key: column.source, tone: column.isDoubtful ? 'warning' : '' };
  return column.isDoubtful ? { key: 'doubtful', tone: 'warning' } : { key: 'sure', tone: 'success' };
}

/** Each column of the file with some of its values, and where it goes. */
@Component({
  selector: 'app-column-table',
  imports: [DenseField, MatSelectModule, TranslocoPipe],
  template: `
    <div class="line head muted" aria-hidden="true">
      <span>{{ 'imports.columns.column' | transloco }}</span>
      <span>{{ 'imports.columns.samples' | transloco }}</span>
      <span>{{ 'imports.columns.field' | transloco }}</span>
    </div>
    <ul class="plain-list">
      @for (row of rows(); track row.index) {
        <li class="line">
          <strong>{{ row.name }}</strong>
          <span class="muted samples">{{ row.samples || ('common.noValue' | transloco) }}</span>
          <mat-form-field>
            <mat-select
              [value]="row.destination"
              [class.muted]="row.destination === 'none'"
              [aria-label]="'imports.columns.fieldOf' | transloco: row"
              (valueChange)="choose(row.index, $event)"
            >
              <mat-option value="none">{{ 'imports.columns.none' | transloco }}</mat-option>
              <mat-option value="extra">{{ 'imports.columns.extra' | transloco }}</mat-option>
              @for (field of fields; track field) {
                <mat-option [value]="field">{{ 'fields.' + field | transloco }}</mat-option>
              }
            </mat-select>
          </mat-form-field>
          <span>
            @if (row.remark; as remark) {
              <span class="badge" [class]="remark.tone">{{
                'imports.remarks.' + remark.key | transloco: row
              }}</span>
            }
          </span>
        </li>
      }
    </ul>
  `,
  styles: `
    :host {
      container-type: inline-size;
      display: block;
      --mat-form-field-container-height: 34px;
      --mat-form-field-container-vertical-padding: 5px;
    }
    .line {
      display: grid;
      grid-template-columns: minmax(0, 1fr) minmax(0, 2.2fr) 230px 180px;
      align-items: center;
      gap: 6px 16px;
      padding: 6px 16px;
      border-top: 1px solid var(--line);
      overflow-wrap: anywhere;
    }
    .head {
      font-size: 0.8125rem;
      font-weight: 500;
    }
    strong {
      font-weight: 500;
    }
    .samples {
      overflow: hidden;
      text-overflow: ellipsis;
      white-space: nowrap;
    }
    @container (width < 720px) {
      .line {
        grid-template-columns: minmax(0, 1fr);
        padding-block: 12px;
      }
      .head {
        display: none;
      }
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ColumnTable {
  readonly columns = input.required<ImportColumn[]>();
  readonly assignment = input.required<Assignment>();
  readonly changed = output<Assignment>();

  private readonly locale = inject(Locale);
  protected readonly fields = FIELDS;

  protected readonly rows = computed(() =>
    this.columns().map((column) => {
      const destination = destinationOf(this.assignment(), column.index);
      return {
        index: column.index,
        name: column.header || this.locale.text('imports.columns.unnamed', { number: column.index + 1 }),
        samples: column.samples.join(' · '),
        destination,
        remark: remarkOn(column, destination),
        confidence: formatShare(column.confidence, this.locale.language(), 0),
      };
    }),
  );

  protected choose(column: number, destination: Destination): void {
    this.changed.emit(assign(this.assignment(), column, destination));
  }
}
