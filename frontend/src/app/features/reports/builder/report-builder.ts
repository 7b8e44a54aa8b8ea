import { ChangeDetectionStrategy, Component, computed, inject, model } from '@angular/core';
import { MatButton, MatIconButton } from '@angular/material/button';
import { MatCheckbox } from '@angular/material/checkbox';
import { MatIcon } from '@angular/material/icon';
import { TranslocoPipe } from '@jsverse/transloco';
import { Interpretation } from '../../../api/models/interpretation';
import { Measure } from '../../../api/models/measure';
import { FieldCatalogue } from '../../../shared/fields/field-catalogue';
import { LoadState } from '../../../shared/load-state';
import { FilterChips } from '../../questions/filter-chips';
import { QuestionBox } from '../../questions/question-box';
import { changed, Definition, isSummary, measuresOf, withoutMeasure } from '../definition';
import { ColumnsEditor } from './columns-editor';
import { GroupingsEditor } from './groupings-editor';
import { MeasureEditor } from './measure-editor';
import { OrderEditor } from './order-editor';

const MAX_MEASURES = 10;

/** Lets the user describe a report in words or build it by hand. Both fill in the same controls. */
@Component({
  selector: 'app-report-builder',
  host: { class: 'card stack' },
  imports: [
    ColumnsEditor,
    FilterChips,
    GroupingsEditor,
    LoadState,
    MatButton,
    MatCheckbox,
    MatIcon,
    MatIconButton,
    MeasureEditor,
    OrderEditor,
    QuestionBox,
    TranslocoPipe,
  ],
  templateUrl: './report-builder.html',
  styles: ':host > button { place-self: start; margin-block: -8px; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ReportBuilder {
  protected readonly catalogue = inject(FieldCatalogue);

  readonly definition = model.required<Definition>();

  protected readonly isSummary = isSummary;
  protected readonly measures = computed(() => measuresOf(this.definition()));
  protected readonly isFull = computed(() => this.measures().length >= MAX_MEASURES);

  protected change(change: Partial<Definition>): void {
    this.definition.update((definition) => changed(definition, change));
  }

  /** A sentence describes the whole report, so it replaces the figures and the limit of an earlier one. */
  protected describe({
    filter,
    groupBy,
    columns,
    measures,
    orderBy,
    limit,
    onePerHousehold,
  }: Interpretation): void {
    this.change({
      filter,
      groupBy: groupBy.map((field) => ({ field })),
      measures,
      orderBy,
      limit,
      onePerHousehold,
      view: groupBy.length > 0 ? 'chart' : 'table',
      ...(columns.length > 0 && { columns }),
    });
  }

  /** The new figure starts as the likeliest one: the total of an own number, or else the average age. */
  protected addMeasure(): void {
    if (this.isFull()) return;
    const amount = this.catalogue.own().find(({ type }) => type === 'number');
    const measure: Measure = amount ? { fn: 'sum', field: amount.key } : { fn: 'mean', field: 'age' };
    this.change({ measures: [...this.measures(), measure] });
  }

  protected removeMeasure(index: number): void {
    this.definition.update((definition) => withoutMeasure(definition, index));
  }
}
