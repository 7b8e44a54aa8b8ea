import { ChangeDetectionStrategy, Component, computed, inject, model } from '@angular/core';
import { MatSelectModule } from '@angular/material/select';
import { TranslocoPipe } from '@jsverse/transloco';
import { Field } from '../../../api/models/field';
import { Measure } from '../../../api/models/measure';
import { MeasureFunction } from '../../../api/models/measure-function';
import { DenseField } from '../../../shared/dense-field';
import { FieldCatalogue } from '../../../shared/fields/field-catalogue';
import { Filter } from '../../../shared/register';
import { FieldSelect } from '../../questions/field-select';
import { FilterChips } from '../../questions/filter-chips';

/** Counting households is offered as a function of its own, although it is a count of distinct ids. */
type Choice = MeasureFunction | 'households';

const FUNCTIONS: Choice[] = [
  'count',
  'households',
  'sum',
  'mean',
  'median',
  'min',
  'max',
  'distinct',
  'share',
];

function suits({ key, listable, type }: Field, fn: MeasureFunction): boolean {
  if (fn === 'count') return true;
  if (!listable || key === 'householdId') return false;
  if (fn === 'distinct') return type !== 'choices';
  return type === 'number' || (type === 'date' && (fn === 'min' || fn === 'max'));
}

/** One figure of a summary: what is computed, of which field, and for whom. */
@Component({
  selector: 'app-measure-editor',
  imports: [DenseField, FieldSelect, FilterChips, MatSelectModule, TranslocoPipe],
  templateUrl: './measure-editor.html',
  styleUrl: './controls.css',
  styles: '.controls > div.whom { flex: 0 1 auto; align-self: center; max-width: none; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class MeasureEditor {
  private readonly catalogue = inject(FieldCatalogue);

  readonly measure = model.required<Measure>();

  protected readonly functions = FUNCTIONS;
  protected readonly fields = computed(() => this.fieldsFor(this.measure().fn));

  protected readonly choice = computed((): Choice => {
    const { fn, field } = this.measure();
    return fn === 'distinct' && field === 'householdId' ? 'households' : fn;
  });

  protected chooseFunction(fn: Choice): void {
    if (fn === 'households') return this.measure.set({ fn: 'distinct', field: 'householdId' });
    if (fn === 'count') return this.measure.set({ fn });
    if (fn === 'share') return this.measure.set({ fn, filter: { all: [] } });
    const fields = this.fieldsFor(fn);
    const field =
      fields.find(({ key }) => key === this.measure().field) ??
      fields.find(({ builtIn }) => !builtIn) ??
      fields[0];
    this.measure.set({ fn, field: field?.key });
  }

  /** Only a share needs a filter. */
  protected chooseFilter(filter: Filter | null): void {
    const none = this.measure().fn === 'share' ? { all: [] } : undefined;
    this.measure.set({ ...this.measure(), filter: filter ?? none });
  }

  private fieldsFor(fn: MeasureFunction): Field[] {
    return this.catalogue.fields().filter((field) => suits(field, fn));
  }
}
