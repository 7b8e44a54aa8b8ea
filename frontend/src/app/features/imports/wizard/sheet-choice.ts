import { ChangeDetectionStrategy, Component, computed, input, output } from '@angular/core';
import { MatCheckbox } from '@angular/material/checkbox';
import { MatSelectModule } from '@angular/material/select';
import { TranslocoPipe } from '@jsverse/transloco';
import { ImportOptions } from '../../../api/models/import-options';
import { ImportPreview } from '../../../api/models/import-preview';
import { DenseField } from '../../../shared/dense-field';

const TOGETHER = -1;

/** Which of a workbook's sheets are read. Sheets that are read together always give their names as a column. */
@Component({
  selector: 'app-sheet-choice',
  imports: [DenseField, MatCheckbox, MatSelectModule, TranslocoPipe],
  template: `
    @let sheets = preview().sheets;
    @let isSeveral = read().length > 1;
    <mat-form-field>
      <mat-label>{{ 'imports.reading.sheet' | transloco }}</mat-label>
      <mat-select [value]="isSeveral ? together : read()[0]" (valueChange)="choose($event)">
        @if (isSeveral || visible().length > 1) {
          <mat-option [value]="together">{{ 'imports.reading.together' | transloco }}</mat-option>
        }
        @for (sheet of sheets; track $index) {
          <mat-option [value]="$index">
            {{ sheet.hidden ? ('imports.reading.hiddenSheet' | transloco: sheet) : sheet.name }}
          </mat-option>
        }
      </mat-select>
    </mat-form-field>
    @if (isSeveral) {
      <mat-form-field>
        <mat-label>{{ 'imports.reading.sheetsRead' | transloco }}</mat-label>
        <mat-select multiple [value]="read()" (valueChange)="changed.emit({ sheetsRead: $event })">
          @for (sheet of sheets; track $index) {
            <mat-option [value]="$index">
              {{ sheet.hidden ? ('imports.reading.hiddenSheet' | transloco: sheet) : sheet.name }}
            </mat-option>
          }
        </mat-select>
      </mat-form-field>
    } @else {
      <mat-checkbox
        [checked]="options().sheetsRead !== undefined"
        (change)="changed.emit($event.checked ? { sheetsRead: read() } : { sheet: read()[0] })"
      >
        {{ 'imports.reading.sheetName' | transloco }}
      </mat-checkbox>
    }
  `,
  styles: ':host { display: contents; } mat-checkbox { align-self: center; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SheetChoice {
  readonly preview = input.required<ImportPreview>();
  readonly options = input.required<ImportOptions>();
  readonly changed = output<ImportOptions>();

  protected readonly together = TOGETHER;
  protected readonly read = computed(() => {
    const { sheetsRead, sheet } = this.options();
    return sheetsRead ?? (sheet === undefined ? this.preview().sheetsRead : [sheet]);
  });
  protected readonly visible = computed(() =>
    this.preview().sheets.flatMap(({ hidden }, index) => (hidden ? [] : index)),
  );

  protected choose(sheet: number): void {
    this.changed.emit(sheet === TOGETHER ? { sheetsRead: this.visible() } : { sheet });
  }
}
