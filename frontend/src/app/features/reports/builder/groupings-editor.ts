import { ChangeDetectionStrategy, Component, computed, inject, input, model } from '@angular/core';
import { MatSelectModule } from '@angular/material/select';
import { TranslocoPipe } from '@jsverse/transloco';
import { Field } from '../../../api/models/field';
import { GroupBy } from '../../../api/models/group-by';
import { DenseField } from '../../../shared/dense-field';
import { FieldCatalogue } from '../../../shared/fields/field-catalogue';
import { isOrdered } from '../../questions/chips';
import { FieldSelect } from '../../questions/field-select';
import { PositiveInput } from './positive-input';

/** One or two fields to group by, with a number's bands or a date's period. */
@Component({
  selector: 'app-groupings-editor',
  imports: [DenseField, FieldSelect, MatSelectModule, PositiveInput, TranslocoPipe],
  templateUrl: './groupings-editor.html',
  styleUrl: './controls.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class GroupingsEditor {
  protected readonly catalogue = inject(FieldCatalogue);

  readonly groupBy = model.required<GroupBy[]>();
  /** Says what the report shows with no grouping. */
  readonly none = input.required<string>();

  protected readonly units: GroupBy['unit'][] = ['day', 'month', 'year'];
  /** The second grouping is offered once there is a first. */
  protected readonly slots = computed(() => [...this.groupBy(), undefined].slice(0, 2));
  private readonly groupable = computed(() => this.catalogue.fields().filter(({ groupable }) => groupable));
  private readonly others = computed(() =>
    this.groupable().filter(({ key }) => key !== this.groupBy()[0]?.field),
  );

  protected fieldsFor(index: number): Field[] {
    return index === 0 ? this.groupable() : this.others();
  }

  /** A field such as the age group is already a band, and cannot be compared. */
  protected takesBands(field: Field): boolean {
    return field.type === 'number' && isOrdered(field);
  }

  protected pick(index: number, { key, type }: Field): void {
    const groupBy = this.groupBy().toSpliced(index, 1, {
      field: key,
      ...(type === 'date' && { unit: 'month' as const }),
    });
    this.groupBy.set(groupBy.filter(({ field }, position) => position === index || field !== key));
  }

  protected replace(index: number, grouping: GroupBy): void {
    this.groupBy.set(this.groupBy().with(index, grouping));
  }
}
