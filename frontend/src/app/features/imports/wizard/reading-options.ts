import { ChangeDetectionStrategy, Component, computed, input, output } from '@angular/core';
import { MatSelectModule } from '@angular/material/select';
import { TranslocoPipe } from '@jsverse/transloco';
import { ImportOptions } from '../../../api/models/import-options';
import { ImportPreview } from '../../../api/models/import-preview';
import { DenseField } from '../../../shared/dense-field';
import { SheetChoice } from './sheet-choice';

const SEPARATOR_NAMES: Record<string, string | undefined> = {
  ';': 'semicolon',
  ',': 'comma',
  '\t': 'tab',
  '|': 'bar',
  ' ': 'space',
};
/** The value of the "no header" option. It cannot be null, which a select treats as nothing selected. */
const NO_HEADER = 0;

/** Where the table is in the file, and how its text is read. */
@Component({
  selector: 'app-reading-options',
  imports: [DenseField, MatSelectModule, SheetChoice, TranslocoPipe],
  host: { class: 'fields' },
  template: `
    @let shown = current();
    @if (shown.sheets.length > 1) {
      <app-sheet-choice [preview]="preview()" [options]="options()" (changed)="changed.emit($event)" />
    }
    <mat-form-field>
      <mat-label>{{ 'imports.reading.headerRow' | transloco }}</mat-label>
      <mat-select
        [panelWidth]="null"
        [value]="shown.headerRow ?? noHeader"
        (valueChange)="changed.emit({ headerRow: $event || null })"
      >
        <mat-option [value]="noHeader">{{ 'imports.reading.noHeader' | transloco }}</mat-option>
        @for (row of rows(); track row.line) {
          <mat-option [value]="row.line">
            {{ 'imports.line' | transloco: { line: '' + row.line } }}
            <span class="muted">· {{ row.text }}</span>
          </mat-option>
        }
      </mat-select>
    </mat-form-field>
    <mat-form-field>
      <mat-label>{{ 'imports.reading.dateOrder' | transloco }}</mat-label>
      <mat-select [value]="shown.dateOrder" (valueChange)="changed.emit({ dateOrder: $event })">
        <mat-option value="dayFirst">{{ 'imports.reading.dayFirst' | transloco }}</mat-option>
        <mat-option value="monthFirst">{{ 'imports.reading.monthFirst' | transloco }}</mat-option>
      </mat-select>
    </mat-form-field>
    @if (hasNumbers()) {
      <mat-form-field>
        <mat-label>{{ 'imports.reading.decimalMark' | transloco }}</mat-label>
        <mat-select
          [value]="shown.decimalMark ?? ''"
          (valueChange)="changed.emit({ decimalMark: $event || undefined })"
        >
          <mat-option value="">{{ 'imports.reading.fromValues' | transloco }}</mat-option>
          <mat-option value=",">{{ 'imports.reading.decimalComma' | transloco }}</mat-option>
          <mat-option value=".">{{ 'imports.reading.decimalPoint' | transloco }}</mat-option>
        </mat-select>
      </mat-form-field>
    }
    @if (shown.encodings.length > 0) {
      <mat-form-field>
        <mat-label>{{ 'imports.reading.encoding' | transloco }}</mat-label>
        <mat-select [value]="shown.encoding" (valueChange)="changed.emit({ encoding: $event })">
          @for (encoding of shown.encodings; track encoding) {
            <mat-option [value]="encoding">{{ encoding.toUpperCase() }}</mat-option>
          }
        </mat-select>
      </mat-form-field>
    }
    @if (shown.separators.length > 0) {
      <mat-form-field>
        <mat-label>{{ 'imports.reading.separator' | transloco }}</mat-label>
        <mat-select [value]="shown.separator" (valueChange)="changed.emit({ separator: $event })">
          @for (separator of shown.separators; track separator) {
            @let name = separatorNames[separator];
            <mat-option [value]="separator">{{
              name ? ('imports.reading.' + name | transloco) : separator
            }}</mat-option>
          }
        </mat-select>
      </mat-form-field>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ReadingOptions {
  readonly preview = input.required<ImportPreview>();
  readonly options = input.required<ImportOptions>();
  readonly hasNumbers = input.required<boolean>();
  readonly changed = output<ImportOptions>();

  protected readonly noHeader = NO_HEADER;
  protected readonly separatorNames = SEPARATOR_NAMES;
  protected readonly current = computed(() => ({ ...this.preview(), ...this.options() }));

  protected readonly rows = computed(() => {
    const { firstRows, headerRow, columns } = this.preview();
    const isListed = headerRow === null || firstRows.some(({ line }) => line === headerRow);
    const rows = isListed
      ? firstRows
      : [...firstRows, { line: headerRow, cells: columns.map(({ header }) => header) }];
    return rows.map(({ line, cells }) => ({ line, text: cells.filter(Boolean).join(', ').slice(0, 48) }));
  });
}
