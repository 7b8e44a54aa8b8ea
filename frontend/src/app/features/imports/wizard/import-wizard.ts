import { ChangeDetectionStrategy, Component, computed, inject, input, output } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { TranslocoPipe } from '@jsverse/transloco';
import { ImportDetails } from '../../../api/models/import-details';
import { ImportOptions } from '../../../api/models/import-options';
import { ImportPreview } from '../../../api/models/import-preview';
import { Notice } from '../../../shared/notice';
import { Toast } from '../../../shared/toast';
import { WatchedImport } from '../watched-import';
import { Assignment, destinationOf, withReading } from './choices';
import { ColumnTable } from './column-table';
import { CommitCard } from './commit-card';
import { FirstRecords } from './first-records';
import { ReadingOptions } from './reading-options';

/** All the choices that precede a commit, on one page. The server analyses the file again after each change. */
@Component({
  selector: 'app-import-wizard',
  imports: [ColumnTable, CommitCard, FirstRecords, MatButton, Notice, ReadingOptions, TranslocoPipe],
  host: { class: 'stack' },
  template: `
    <section class="card stack">
      <div class="row spread">
        <h2>{{ 'imports.reading.heading' | transloco }}</h2>
        <p class="muted">{{ preview().format.toUpperCase() }} · {{ size().key | transloco: size() }}</p>
      </div>
      <app-reading-options [preview]="preview()" [options]="watched.options()" (changed)="readWith($event)" />
      @if (details().error; as error) {
        <app-notice tone="danger">{{ 'imports.reading.refused' | transloco }} {{ error.message }}</app-notice>
      }
      @for (notice of details().notices; track notice.message) {
        <app-notice tone="warning">{{ notice.message }}</app-notice>
      }
    </section>

    <section class="card flush">
      <header class="row spread">
        <div>
          <h2>{{ 'imports.columns.heading' | transloco }}</h2>
          <p class="muted">
            {{ 'imports.sources.' + preview().source | transloco }} {{ preview().fallback?.message }}
          </p>
        </div>
        @if (unused().length > 0) {
          <button matButton="outlined" type="button" (click)="keepUnused()">
            {{ 'imports.columns.keepUnused' | transloco: { count: unused().length } }}
          </button>
        }
      </header>
      <app-column-table [columns]="preview().columns" [assignment]="assignment()" (changed)="map($event)" />
    </section>

    @if (preview().records.length > 0) {
      <section class="card flush">
        <header>
          <h2>{{ 'imports.records.heading' | transloco }}</h2>
        </header>
        <app-first-records [records]="preview().records" />
      </section>
    }

    <app-commit-card [details]="details()" (discarded)="discarded.emit()" />
  `,
  styles: 'header { padding: 16px 16px 12px; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ImportWizard {
  readonly details = input.required<ImportDetails>();
  readonly preview = input.required<ImportPreview>();
  readonly discarded = output();

  private readonly toast = inject(Toast);
  protected readonly watched = inject(WatchedImport);

  protected readonly assignment = computed((): Assignment => {
    const { mapping = this.details().mapping, extraColumns = this.preview().extraColumns } =
      this.watched.options();
    return { mapping, extraColumns };
  });

  protected readonly size = computed(() => {
    const rows = this.details().forecast?.skip.rows;
    return rows === undefined
      ? { key: 'imports.reading.aboutRows', count: this.preview().estimatedRows }
      : { key: 'imports.reading.rows', count: rows };
  });

  /** A column of special-category data is kept only if the user chooses to keep that very column. */
  protected readonly unused = computed(() =>
    this.preview()
      .columns.filter(
        ({ samples, specialCategory, isAddressPart }) =>
          samples.length > 0 && !specialCategory && !isAddressPart,
      )
      .map(({ index }) => index)
      .filter((index) => destinationOf(this.assignment(), index) === 'none'),
  );

  protected readWith(change: ImportOptions): void {
    this.choose(withReading(this.watched.options(), change));
  }

  protected map(assignment: Assignment): void {
    this.choose({ ...this.watched.options(), ...assignment });
  }

  protected keepUnused(): void {
    const { mapping, extraColumns } = this.assignment();
    this.map({ mapping, extraColumns: [...extraColumns, ...this.unused()] });
  }

  private choose(options: ImportOptions): void {
    void this.toast.attempt(() => this.watched.choose(options));
  }
}
