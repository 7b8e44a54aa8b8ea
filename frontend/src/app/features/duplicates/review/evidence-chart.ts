import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { TranslocoPipe } from '@jsverse/transloco';
import { PairReview } from '../../../api/models/pair-review';
import { AmountPipe } from '../../../shared/pipes';

/** The scale never shrinks below this, so that weak evidence looks weak. */
const SHORTEST_SCALE = { against: 6, for: 15 };

/** How much each field counted for or against. It is a table, so that it can also be read aloud. */
@Component({
  selector: 'app-evidence-chart',
  imports: [AmountPipe, TranslocoPipe],
  template: `
    <table class="small">
      <thead>
        <tr class="muted">
          <th scope="col">
            <span class="visually-hidden">{{ 'duplicates.field' | transloco }}</span>
          </th>
          <th scope="col" colspan="2">
            <div class="row spread">
              <span>{{ 'duplicates.evidence.against' | transloco }}</span>
              <span>{{ 'duplicates.evidence.for' | transloco }}</span>
            </div>
          </th>
        </tr>
      </thead>
      <tbody>
        @for (bar of bars(); track bar.topic) {
          <tr>
            <th scope="row" class="nowrap">
              {{ (bar.topic === 'home' ? 'fields.address' : 'fields.' + bar.topic) | transloco }}
            </th>
            <td class="track">
              <span class="axis" [style.left.%]="bar.axis"></span>
              <span
                class="bar"
                [class.against]="bar.weight < 0"
                [style.left.%]="bar.left"
                [style.width.%]="bar.width"
              ></span>
            </td>
            <td class="weight">{{ bar.weight > 0 ? '+' : '' }}{{ bar.weight | amount }}</td>
          </tr>
        }
      </tbody>
    </table>
  `,
  styles: `
    table {
      width: 100%;
      border-collapse: collapse;
    }
    th {
      padding: 3px 8px 3px 0;
      font-weight: inherit;
      text-align: start;
    }
    .track {
      position: relative;
      width: 100%;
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
      padding-left: 8px;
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
    const against = Math.max(SHORTEST_SCALE.against, -Math.min(...weights));
    const percent = 100 / (against + Math.max(SHORTEST_SCALE.for, ...weights));
    return this.evidence().map(({ topic, weight }) => ({
      topic,
      weight,
      axis: against * percent,
      left: (against + Math.min(weight, 0)) * percent,
      width: Math.abs(weight) * percent,
    }));
  });
}
