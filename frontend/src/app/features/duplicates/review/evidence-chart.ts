import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { TranslocoPipe } from '@jsverse/transloco';
import { PairReview } from '../../../api/models/pair-review';
import { AmountPipe } from '../../../shared/pipes';
import { Column } from '../../../shared/table/column';
import { DataTable } from '../../../shared/table/data-table';

/** The scale never shrinks below this, so that weak evidence looks weak. */
const MIN_SCALE = { against: 6, for: 15 };

/** How much each field counted for or against. It is a table, so that it can also be read aloud. */
@Component({
  selector: 'app-evidence-chart',
  imports: [AmountPipe, Column, DataTable, TranslocoPipe],
  template: `
    <app-data-table [rows]="bars()" [label]="'duplicates.evidence.title' | transloco" [scrollable]="false">
      <ng-template
        appColumn="field"
        [of]="bars()"
        [header]="'duplicates.field' | transloco"
        hideHeader
        rowHeader
        cellClass="small nowrap"
        let-bar
      >
        {{ (bar.topic === 'home' ? 'fields.address' : 'fields.' + bar.topic) | transloco }}
      </ng-template>
      <ng-template
        appColumn="weight"
        [of]="bars()"
        [header]="'duplicates.evidence.title' | transloco"
        [headerTemplate]="directions"
        width="100%"
        let-bar
      >
        <div class="measure small">
          <span class="track">
            <span class="axis" [style.left.%]="bar.axis"></span>
            <span
              class="bar"
              [class.against]="bar.weight < 0"
              [style.left.%]="bar.left"
              [style.width.%]="bar.width"
            ></span>
          </span>
          <span class="weight">{{ bar.weight > 0 ? '+' : '' }}{{ bar.weight | amount }}</span>
        </div>
      </ng-template>
    </app-data-table>
    <ng-template #directions>
      <div class="row spread small">
        <span>{{ 'duplicates.evidence.against' | transloco }}</span>
        <span>{{ 'duplicates.evidence.for' | transloco }}</span>
      </div>
    </ng-template>
  `,
  styles: `
    app-data-table {
      --row-height: 22px;
      --cell-padding: 0 4px 0 0;
      --cell-border: 0;
    }
    .measure {
      display: flex;
      align-items: center;
    }
    .track {
      position: relative;
      flex: 1;
      height: 22px;
    }
    .axis,
    .bar {
      position: absolute;
    }
    .axis {
      inset-block: 0;
      border-left: 1px solid var(--text-muted);
    }
    .bar {
      inset-block: 5px;
      background: var(--accent);
      forced-color-adjust: none;
    }
    .against {
      background: var(--danger);
    }
    .weight {
      width: 6ch;
      font-variant-numeric: tabular-nums;
      text-align: end;
      white-space: nowrap;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class EvidenceChart {
  readonly evidence = input.required<PairReview['evidence']>();

  protected readonly bars = computed(() => {
    const weights = this.evidence().map(({ weight }) => weight);
    const against = Math.max(MIN_SCALE.against, -Math.min(...weights));
    const percent = 100 / (against + Math.max(MIN_SCALE.for, ...weights));
    return this.evidence().map(({ topic, weight }) => ({
      topic,
      weight,
      axis: against * percent,
      left: (against + Math.min(weight, 0)) * percent,
      width: Math.abs(weight) * percent,
    }));
  });
}
