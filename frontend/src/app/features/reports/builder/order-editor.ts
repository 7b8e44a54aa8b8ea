import { ChangeDetectionStrategy, Component, computed, inject, input, output } from '@angular/core';
import { MatSelectModule } from '@angular/material/select';
import { TranslocoPipe } from '@jsverse/transloco';
import { Measure } from '../../../api/models/measure';
import { OrderBy } from '../../../api/models/order-by';
import { Locale } from '../../../core/i18n/locale';
import { DenseField } from '../../../shared/dense-field';
import { FieldCatalogue } from '../../../shared/fields/field-catalogue';
import { chipText } from '../../questions/chip-text';
import { Definition, isSummary, measuresOf } from '../definition';
import { PositiveInput } from './positive-input';

const MAX_SORT_KEYS = 4;

/** What a report is sorted by, in which direction, and how many of its rows are kept. */
@Component({
  selector: 'app-order-editor',
  imports: [DenseField, MatSelectModule, PositiveInput, TranslocoPipe],
  templateUrl: './order-editor.html',
  styleUrl: './controls.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class OrderEditor {
  private readonly catalogue = inject(FieldCatalogue);
  private readonly locale = inject(Locale);

  readonly definition = input.required<Definition>();
  readonly edited = output<Pick<Partial<Definition>, 'orderBy' | 'limit'>>();

  /** Each chosen key is followed by an empty place for the next one. */
  protected readonly slots = computed(() =>
    [...this.definition().orderBy, undefined].slice(0, Math.min(MAX_SORT_KEYS, this.options().length)),
  );

  protected readonly options = computed((): { by: OrderBy['by']; label: string }[] => {
    const definition = this.definition();
    const named = (by: string): { by: string; label: string } => ({ by, label: this.catalogue.label(by) });
    if (isSummary(definition)) {
      return [
        ...definition.groupBy.map(({ field }) => named(field)),
        ...measuresOf(definition).map((measure, by) => ({ by, label: this.nameOf(measure) })),
      ];
    }
    const sortable = this.catalogue.fields().filter(({ sortable }) => sortable);
    // A saved report may be sorted by a field that has since been retired.
    const keys = [...sortable.map(({ key }) => key), ...definition.orderBy.map(({ by }) => String(by))];
    return [...new Set(keys)].map(named);
  });

  /** People who sort by a figure nearly always want the largest first. */
  protected sortBy(index: number, by: OrderBy['by']): void {
    if (by === '') this.edited.emit({ orderBy: this.definition().orderBy.toSpliced(index, 1) });
    else this.replace(index, { by, descending: typeof by === 'number' });
  }

  protected replace(index: number, order: OrderBy): void {
    const orderBy = this.definition().orderBy.toSpliced(index, 1, order);
    this.edited.emit({ orderBy: orderBy.filter((other) => other === order || other.by !== order.by) });
  }

  private nameOf({ fn, field, filter }: Measure): string {
    const details = [
      field && this.catalogue.label(field),
      filter && chipText(filter, this.catalogue, this.locale),
    ];
    return [this.locale.text(`reports.functions.${fn}`), ...details].filter(Boolean).join(' – ');
  }
}
