import { ChangeDetectionStrategy, Component, computed, inject, input, output } from '@angular/core';
import { MatDialog } from '@angular/material/dialog';
import { MatSelect, MatSelectModule } from '@angular/material/select';
import { TranslocoPipe } from '@jsverse/transloco';
import { ImportColumn } from '../../../api/models/import-column';
import { ImportCombination } from '../../../api/models/import-combination';
import { formatShare } from '../../../core/i18n/formats';
import { Locale } from '../../../core/i18n/locale';
import { DenseField } from '../../../shared/dense-field';
import { FieldCatalogue } from '../../../shared/fields/field-catalogue';
import { FieldLabelPipe } from '../../../shared/fields/field-pipes';
import { openDialog } from '../../../shared/open-dialog';
import { OrDashPipe } from '../../../shared/pipes';
import {
  assign,
  Assignment,
  combinationOf,
  combine,
  Destination,
  destinationOf,
  NewField,
  uncombine,
  withNewField,
} from './choices';
import { CombinationDialog, CombinationDraft } from './combination-dialog';
import { NewFieldInputs } from './new-field-inputs';

interface Remark {
  key: string;
  tone: string;
}

function remarkOn(column: ImportColumn, destination: Destination): Remark | undefined {
  if (destination === 'extra' || destination === 'none') {
    return column.specialCategory ? { key: 'special', tone: 'danger' } : undefined;
  }
  if (destination === 'new') return undefined;
  if (destination === column.ownField) return { key: 'ownField', tone: 'success' };
  if (destination !== column.field) return { key: 'user', tone: '' };
  if (column.source !== 'rules') return { key: column.source, tone: column.isDoubtful ? 'warning' : '' };
  return column.isDoubtful ? { key: 'doubtful', tone: 'warning' } : { key: 'sure', tone: 'success' };
}

function howCombined({ columns, fields }: ImportCombination): string {
  if (fields.length > 1) return 'imports.columns.isSplit';
  return columns.length > 1 ? 'imports.columns.isPart' : 'imports.columns.decides';
}

/** What a file's column can hold besides the fields, by the field after which it is offered. */
const OFFERED_AFTER: Partial<Record<string, string[]>> = {
  familyName: ['fullName'],
  postalCode: ['household'],
};

/** Each column of the file with some of its values, and where it goes. */
@Component({
  selector: 'app-column-table',
  imports: [DenseField, FieldLabelPipe, MatSelectModule, NewFieldInputs, OrDashPipe, TranslocoPipe],
  template: `
    <div class="line head muted" aria-hidden="true">
      <span>{{ 'imports.columns.column' | transloco }}</span>
      <span>{{ 'imports.columns.samples' | transloco }}</span>
      <span>{{ 'imports.columns.field' | transloco }}</span>
    </div>
    <ul class="plain-list">
      @for (row of rows(); track row.index) {
        <li class="line">
          <span>
            @if (isNumbered()) {
              <span class="muted">{{ row.index + 1 }}.</span>&ngsp;
            }
            <strong>{{ row.name }}</strong>
          </span>
          <span class="muted samples">{{ row.samples | orDash }}</span>
          <mat-form-field>
            <mat-select
              #select
              [value]="row.shown"
              [class.muted]="row.shown === 'none'"
              [aria-label]="'imports.columns.fieldOf' | transloco: row"
              (valueChange)="choose(row, $event, select)"
            >
              @if (row.combination) {
                <mat-option value="combined">{{ row.made }}</mat-option>
              }
              <mat-option value="none">{{ 'imports.columns.none' | transloco }}</mat-option>
              <mat-option value="extra">{{ 'imports.columns.extra' | transloco }}</mat-option>
              <mat-option value="new">{{ 'imports.columns.new' | transloco }}</mat-option>
              <mat-option value="combine">{{ 'imports.columns.combine' | transloco }}</mat-option>
              @for (key of keys(); track key) {
                <mat-option [value]="key">{{ key | fieldLabel }}</mat-option>
              }
            </mat-select>
          </mat-form-field>
          <span>
            @if (row.combination; as combination) {
              <button class="link" type="button" (click)="edit(row.index)">
                {{
                  row.how
                    | transloco
                      : {
                          part: combination.columns.indexOf(row.index) + 1,
                          parts: combination.columns.length,
                          field: row.made,
                        }
                }}
              </button>
            } @else if (row.remark; as remark) {
              <span class="badge" [class]="remark.tone">{{
                'imports.remarks.' + remark.key | transloco: row
              }}</span>
            }
          </span>
          @if (row.newField; as field) {
            <span class="muted small caption" aria-hidden="true">{{
              'imports.newFields.caption' | transloco
            }}</span>
            <app-new-field-inputs [field]="field" [columnName]="row.name" (changed)="add($event)" />
          }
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
    .link {
      text-align: start;
    }
    .caption {
      text-align: end;
    }
    app-new-field-inputs {
      display: grid;
      grid-column: 2 / -1;
      grid-template-columns: subgrid;
      align-items: center;
      row-gap: 6px;
    }
    @container (width < 720px) {
      .line {
        grid-template-columns: minmax(0, 1fr);
        padding-block: 12px;
      }
      .caption {
        text-align: start;
      }
      app-new-field-inputs {
        grid-column: 1;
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
  readonly suggestions = input.required<readonly NewField[]>();
  readonly changed = output<Assignment>();

  private readonly catalogue = inject(FieldCatalogue);
  private readonly dialogs = inject(MatDialog);
  private readonly locale = inject(Locale);

  protected readonly keys = computed(() =>
    this.catalogue.stored().flatMap(({ key }) => [key, ...(OFFERED_AFTER[key] ?? [])]),
  );

  /** The sentences about combinations name columns by their numbers. */
  protected readonly isNumbered = computed(() => this.assignment().combinations.length > 0);

  protected readonly rows = computed(() =>
    this.columns().map((column) => {
      const destination = destinationOf(this.assignment(), column.index);
      const combination = combinationOf(this.assignment(), column.index);
      const isCombinedOnly = combination && [...combination.fields, 'none'].includes(destination);
      return {
        index: column.index,
        name: column.header || this.locale.text('imports.columns.unnamed', { number: column.index + 1 }),
        samples: column.samples.join(' · '),
        shown: isCombinedOnly ? 'combined' : destination,
        combination,
        made: combination?.fields.map((field) => this.catalogue.label(field)).join(' + '),
        how: combination ? howCombined(combination) : '',
        newField: this.assignment().newFields.find((field) => field.column === column.index),
        isSpecial: Boolean(column.specialCategory),
        remark: remarkOn(column, destination),
        confidence: formatShare(column.confidence, this.locale.language(), 0),
      };
    }),
  );

  protected choose(
    { index, name, isSpecial, shown }: { index: number; name: string; isSpecial: boolean; shown: string },
    destination: Destination,
    select: MatSelect,
  ): void {
    if (destination === 'combine' || destination === 'combined') {
      // These options only open the dialog, which the user may leave without a change.
      select.value = shown;
      return void this.edit(index);
    }
    if (destination !== 'new') return this.changed.emit(assign(this.assignment(), index, destination));
    const suggested = this.suggestions().find(({ column }) => column === index);
    this.add(suggested ?? { column: index, label: name, type: 'text', sensitive: isSpecial });
  }

  protected async edit(column: number): Promise<void> {
    const stored = combinationOf(this.assignment(), column);
    const destination = destinationOf(this.assignment(), column);
    const isCombinable = destination === 'fullName' || this.catalogue.find(destination)?.builtIn;
    const draft: CombinationDraft = {
      ...(stored ?? {
        columns: [column],
        fields: (isCombinable ? [destination] : []) as ImportCombination['fields'],
      }),
      offered: this.rows().map(({ index, name }) => ({ value: index, label: name })),
      isStored: stored !== undefined,
    };
    const chosen = await openDialog<ImportCombination | null>(this.dialogs, CombinationDialog, draft);
    if (chosen === undefined) return;
    const current = combinationOf(this.assignment(), column);
    const without = current ? uncombine(this.assignment(), current) : this.assignment();
    this.changed.emit(chosen ? combine(without, chosen) : without);
  }

  protected add(field: NewField): void {
    this.changed.emit(withNewField(this.assignment(), field));
  }
}
