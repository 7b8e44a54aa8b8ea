import { ChangeDetectionStrategy, Component, computed, inject, input, output } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { TranslocoPipe } from '@jsverse/transloco';
import { ImportDetails } from '../../../api/models/import-details';
import { ImportOptions } from '../../../api/models/import-options';
import { ImportPreview } from '../../../api/models/import-preview';
import { FieldCatalogue } from '../../../shared/fields/field-catalogue';
import { LoadState } from '../../../shared/load-state';
import { Notice } from '../../../shared/notice';
import { Toast } from '../../../shared/toast';
import { WatchedImport } from '../watched-import';
import {
  Assignment,
  combinationOf,
  destinationOf,
  NewField,
  withAssignment,
  withNewField,
  withReading,
} from './choices';
import { ColumnTable } from './column-table';
import { CommitCard } from './commit-card';
import { FirstRecords } from './first-records';
import { InferenceSwitches } from './inference-switches';
import { isCombining } from './inferences';
import { ReadingOptions } from './reading-options';
import { SuggestedFields } from './suggested-fields';

/** All the choices that precede a commit, on one page. The server analyses the file again after each change. */
@Component({
  selector: 'app-import-wizard',
  imports: [
    ColumnTable,
    CommitCard,
    FirstRecords,
    InferenceSwitches,
    LoadState,
    MatButton,
    Notice,
    ReadingOptions,
    SuggestedFields,
    TranslocoPipe,
  ],
  host: { class: 'stack' },
  template: `
    <section class="card stack">
      <div class="row spread">
        <h2>{{ 'imports.reading.heading' | transloco }}</h2>
        <p class="muted">{{ preview().format.toUpperCase() }} · {{ size().key | transloco: size() }}</p>
      </div>
      <app-reading-options
        [preview]="preview()"
        [options]="watched.options()"
        [hasNumbers]="hasNumbers()"
        (changed)="readWith($event)"
      />
      @if (details().error; as error) {
        <app-notice tone="danger">{{ 'imports.reading.refused' | transloco }} {{ error.message }}</app-notice>
      }
      <app-inference-switches
        [notices]="details().notices"
        [options]="watched.options()"
        [isBehind]="watched.isAnalysing()"
        (changed)="choose($event)"
      />
    </section>

    <section class="card flush">
      <header class="row spread">
        <div>
          <h2>{{ 'imports.columns.heading' | transloco }}</h2>
          <p class="muted">
            {{ 'imports.sources.' + preview().source | transloco }} {{ preview().fallback?.message }}
          </p>
        </div>
        @if (isImport() && unused().length > 0) {
          <button matButton="outlined" type="button" (click)="keepUnused()">
            {{ 'imports.columns.keepUnused' | transloco: { count: unused().length } }}
          </button>
        }
      </header>
      @if (isImport() && suggested().length > 0) {
        <app-suggested-fields [fields]="suggested()" (accepted)="acceptSuggested()" />
      }
      <app-load-state [of]="catalogue" />
      <app-column-table
        [columns]="preview().columns"
        [suggestions]="details().suggestedFields"
        [assignment]="assignment()"
        (changed)="map($event)"
      />
    </section>

    @if (preview().records.length > 0) {
      <section class="card flush">
        <header>
          <h2>{{ (isImport() ? 'imports.records.heading' : 'checks.draft.records') | transloco }}</h2>
        </header>
        <app-first-records [records]="preview().records" [own]="ownColumns()" />
      </section>
    }

    @if (isImport()) {
      <app-commit-card [details]="details()" (discarded)="discarded.emit()">
        @if (leftOut(); as columns) {
          <p class="muted">{{ 'imports.commit.leftOut' | transloco: { columns } }}</p>
        }
      </app-commit-card>
    }
  `,
  styles: 'header { padding: 16px 16px 12px; } app-suggested-fields { display: block; margin: 0 16px 16px; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ImportWizard {
  readonly details = input.required<ImportDetails>();
  readonly preview = input.required<ImportPreview>();
  /** A check only reads the file, so nothing is offered that concerns storing it. */
  readonly isImport = input(true);
  readonly discarded = output();

  private readonly toast = inject(Toast);
  protected readonly catalogue = inject(FieldCatalogue);
  protected readonly watched = inject(WatchedImport);

  protected readonly assignment = computed((): Assignment => {
    const {
      mapping = this.details().mapping,
      extraColumns = this.preview().extraColumns,
      newFields = [],
      combinations: chosen,
      turnedOff = [],
    } = this.watched.options();
    // Only the server knows which of the chosen combinations a switch turns off.
    const combinations = chosen && !turnedOff.some(isCombining) ? chosen : this.preview().combinations;
    return { mapping, extraColumns, newFields, combinations };
  });

  /** The suggestions that the user has neither accepted nor replaced with an existing field. */
  protected readonly suggested = computed(() =>
    this.details().suggestedFields.filter(({ column }) =>
      ['none', 'extra'].includes(destinationOf(this.assignment(), column)),
    ),
  );
  protected readonly leftOut = computed(() =>
    this.suggested()
      .filter(
        ({ column }) =>
          destinationOf(this.assignment(), column) === 'none' && !combinationOf(this.assignment(), column),
      )
      .map(({ label }) => label)
      .join(', '),
  );

  /** The existing and new own fields that the file fills, each with its column. */
  protected readonly ownColumns = computed((): NewField[] => {
    const { mapping, newFields } = this.assignment();
    const mapped = this.catalogue.own().filter(({ key }) => key in mapping);
    return [...mapped.map((field) => ({ ...field, column: mapping[field.key]! })), ...newFields];
  });
  protected readonly hasNumbers = computed(() => this.ownColumns().some(({ type }) => type === 'number'));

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
      .filter((index) => destinationOf(this.assignment(), index) === 'none' && !this.isUsedUp(index)),
  );

  /** A combination has taken all that the column holds, so the server suggests no field for it. */
  private isUsedUp(column: number): boolean {
    return (
      this.preview().combinations.some(({ columns }) => columns.includes(column)) &&
      !this.details().suggestedFields.some((field) => field.column === column)
    );
  }

  protected readWith(change: ImportOptions): void {
    this.choose(withReading(this.watched.options(), change));
  }

  protected map(assignment: Assignment): void {
    this.choose(withAssignment(this.watched.options(), this.assignment(), assignment));
  }

  protected keepUnused(): void {
    const assignment = this.assignment();
    this.map({ ...assignment, extraColumns: [...assignment.extraColumns, ...this.unused()] });
  }

  /** The mapping is not sent, so that the columns still show how sure the server was of them. */
  protected acceptSuggested(): void {
    const { extraColumns, newFields } = this.suggested().reduce(withNewField, this.assignment());
    this.choose({ ...this.watched.options(), extraColumns, newFields });
  }

  protected choose(options: ImportOptions): void {
    void this.toast.attempt(() => this.watched.choose(options));
  }
}
