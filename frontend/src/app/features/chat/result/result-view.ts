import { booleanAttribute, ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { TranslocoPipe } from '@jsverse/transloco';
import { ShownResult } from '../../../api/models/shown-result';
import { formatDay } from '../../../core/i18n/formats';
import { Locale } from '../../../core/i18n/locale';
import { Chart } from '../../../shared/chart/chart';
import { ResultTable } from '../../../shared/result-table';
import { chartShapeOf } from './chart-shape';

/** A query's chart, table and SQL. */
@Component({
  selector: 'app-result-view',
  imports: [Chart, ResultTable, TranslocoPipe],
  templateUrl: './result-view.html',
  styles: `
    app-result-table {
      overflow: hidden;
      border: 1px solid var(--line);
      border-radius: 6px;
    }
  `,
  host: { class: 'stack tight' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ResultView {
  private readonly locale = inject(Locale);

  readonly result = input.required<ShownResult>();
  readonly large = input(false, { transform: booleanAttribute });

  /** The id column is hidden: it only provides each row's link. */
  protected readonly table = computed(() => {
    const { columns, rows, citizenIds } = this.result();
    const idColumn = columns.length > 1 && citizenIds?.[0] ? (rows[0]?.indexOf(citizenIds[0]) ?? -1) : -1;
    const shown = <Cell>(cells: Cell[]): Cell[] => cells.filter((_, index) => index !== idColumn);
    return { columns: shown(columns), rows: rows.map(shown<unknown>) };
  });

  protected readonly chart = computed(() => {
    const unknown = this.locale.text('common.unknown');
    const shape = chartShapeOf(this.result(), unknown);
    if (!shape) return undefined;
    const translated = (label: string): string =>
      this.locale.findText(`gender.${label}`) ??
      this.locale.findText(`status.${label}`) ??
      formatDay(label, this.locale.language());
    return {
      ...shape,
      labels: shape.labels.map((label) => (label === null ? unknown : translated(label))),
      series: shape.series.map((one) => ({ ...one, label: translated(one.label) })),
    };
  });
}
