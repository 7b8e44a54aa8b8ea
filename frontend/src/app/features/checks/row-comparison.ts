import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { TranslocoPipe } from '@jsverse/transloco';
import { CheckCandidate } from '../../api/models/check-candidate';
import { CheckRow } from '../../api/models/check-row';
import { EvidenceChart } from '../duplicates/review/evidence-chart';
import { ComparedPair, RecordComparison } from '../duplicates/review/record-comparison';

/** A row beside one of its candidates, with what each field counted for. */
@Component({
  selector: 'app-row-comparison',
  imports: [EvidenceChart, RecordComparison, TranslocoPipe],
  template: `
    <app-record-comparison [pair]="pair()" [sideNames]="sideNames" />
    <div class="stack tight">
      <h3>{{ 'duplicates.evidence.title' | transloco }}</h3>
      <app-evidence-chart [evidence]="candidate().evidence" />
    </div>
  `,
  styles: `
    :host {
      display: flex;
      flex-wrap: wrap;
      align-items: start;
    }
    app-record-comparison {
      flex: 3 1 380px;
      min-width: 0;
    }
    div {
      flex: 1 1 240px;
      padding: 12px;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RowComparison {
  readonly row = input.required<CheckRow>();
  readonly candidate = input.required<CheckCandidate>();

  protected readonly sideNames = { a: 'checks.rows.inFile', b: 'imports.rows.record' };
  protected readonly pair = computed((): ComparedPair => {
    const { citizen, agreements } = this.candidate();
    const conflicts = Object.keys(agreements).filter((field) => agreements[field] === 'different');
    return { a: { ...this.row().values, custom: {} }, b: citizen, agreements, conflicts };
  });
}
