import { ChangeDetectionStrategy, Component, model } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MatSelectModule } from '@angular/material/select';
import { TranslocoPipe } from '@jsverse/transloco';
import { Grouping } from '../../api/models/grouping';
import { Interpretation } from '../../api/models/interpretation';
import { DenseField } from '../../shared/dense-field';
import { SORTS } from '../../shared/register';
import { FilterChips } from '../questions/filter-chips';
import { QuestionBox } from '../questions/question-box';
import { COLUMNS, Definition, GROUPING_LABELS, GROUPINGS, WHOLE_RECORD } from './definition';

/** Lets the user describe a report in words or build it by hand. Both fill in the same controls. */
@Component({
  selector: 'app-report-builder',
  host: { class: 'card stack' },
  imports: [DenseField, FilterChips, MatButton, MatSelectModule, QuestionBox, TranslocoPipe],
  templateUrl: './report-builder.html',
  styles: `
    .row {
      gap: 16px 12px;
    }
    mat-form-field {
      flex: 1 1 200px;
      min-width: 0;
    }
    .wide {
      flex-grow: 3;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ReportBuilder {
  readonly definition = model.required<Definition>();

  protected readonly columns = COLUMNS;
  protected readonly groupings = GROUPINGS;
  protected readonly groupingLabels = GROUPING_LABELS;
  protected readonly sorts = SORTS;
  protected readonly wholeRecord = WHOLE_RECORD;

  protected change(change: Partial<Definition>): void {
    this.definition.update((definition) => ({ ...definition, ...change }));
  }

  protected describe({ filter, groupBy, columns }: Interpretation): void {
    this.change({
      filter,
      groupBy,
      view: groupBy.length > 0 ? 'chart' : 'table',
      ...(columns.length > 0 && { columns }),
    });
  }

  protected group(first: Grouping | '', second: Grouping | '' = ''): void {
    const chosen = first ? [...new Set([first, second])] : [];
    this.change({ groupBy: chosen.filter((grouping) => grouping !== '') });
  }

  /** A report needs a column, so the last one stays. */
  protected chooseColumns(columns: string[]): void {
    this.change({ columns: columns.length > 0 ? columns : [...this.definition().columns] });
  }
}
