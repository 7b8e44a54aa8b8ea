import { ChangeDetectionStrategy, Component, computed, inject, model } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MatSelectModule } from '@angular/material/select';
import { TranslocoPipe } from '@jsverse/transloco';
import { DenseField } from '../../../shared/dense-field';
import { FieldCatalogue } from '../../../shared/fields/field-catalogue';
import { FieldLabelPipe } from '../../../shared/fields/field-pipes';

/** As a column, this stands for every further column that imports have kept. */
const EXTRA = 'extra';

/** The columns of a list. None means the whole record. */
@Component({
  selector: 'app-columns-editor',
  imports: [DenseField, FieldLabelPipe, MatButton, MatSelectModule, TranslocoPipe],
  template: `
    <div class="row controls">
      <mat-form-field class="wide">
        <mat-label>{{ 'reports.columns' | transloco }}</mat-label>
        <mat-select multiple [value]="chosen()" (valueChange)="choose($event)">
          @for (key of keys(); track key) {
            <mat-option [value]="key">{{ key | fieldLabel }}</mat-option>
          }
        </mat-select>
      </mat-form-field>
      <button matButton type="button" (click)="columns.set([])">
        {{ 'reports.allColumns' | transloco }}
      </button>
    </div>
  `,
  styleUrl: './controls.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ColumnsEditor {
  private readonly catalogue = inject(FieldCatalogue);

  readonly columns = model.required<string[]>();

  protected readonly chosen = computed(() =>
    this.meansWholeRecord(this.columns())
      ? [...this.catalogue.stored().map(({ key }) => key), EXTRA]
      : [...this.columns()],
  );

  /** A chosen field that has been retired stays in the list, so that it can be unticked. */
  protected readonly keys = computed(() => {
    const fields = this.catalogue.fields().filter(({ listable }) => listable);
    return [...new Set([...fields.map(({ key }) => key), EXTRA, ...this.columns()])];
  });

  protected choose(columns: string[]): void {
    // A report needs a column, so the last one stays.
    if (columns.length === 0) return this.columns.set([...this.columns()]);
    // The own fields have been unticked, and would come back unless the order differs from the whole record's.
    const wouldAddOwn = this.meansWholeRecord(columns) && this.catalogue.own().length > 0;
    this.columns.set(wouldAddOwn ? [...columns.slice(0, -2), ...columns.slice(-2).reverse()] : columns);
  }

  /** The server reads all built-in fields followed by the extra columns as the whole record, own fields included. */
  private meansWholeRecord(columns: string[]): boolean {
    const builtIn = this.catalogue.stored().filter((field) => field.builtIn);
    return columns.length === 0 || columns.join() === [...builtIn.map(({ key }) => key), EXTRA].join();
  }
}
