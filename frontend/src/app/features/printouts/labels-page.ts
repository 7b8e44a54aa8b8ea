import { ChangeDetectionStrategy, Component, computed, inject, signal } from '@angular/core';
import { MatInputModule } from '@angular/material/input';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../api/api';
import { makePrintout } from '../../api/fn/printouts/make-printout';
import { DenseField } from '../../shared/dense-field';
import { loaded } from '../../shared/loaded';
import { Notice } from '../../shared/notice';
import { LABEL_COLUMNS, labelOf, LABELS_ON_A_SHEET, sheetsOf } from './address-labels';
import { linkedRequest } from './linked-request';
import { PrintFrame } from './print-frame';

/** Longer text gets smaller letters, so that it stays on its label. */
const ROOMY_LENGTH = 130;

/** Address labels on the common A4 sheet of three by seven, each 63.5 by 38.1 mm. */
@Component({
  selector: 'app-labels-printout',
  imports: [DenseField, MatInputModule, Notice, PrintFrame, TranslocoPipe],
  template: `
    <app-print-frame [of]="printout">
      <mat-form-field ngProjectAs="[options]">
        <mat-label>{{ 'printouts.labels.start' | transloco }}</mat-label>
        <input
          #start
          matInput
          type="number"
          min="1"
          value="1"
          [max]="onASheet"
          (input)="startAt(start.valueAsNumber)"
        />
      </mat-form-field>
      <ng-container ngProjectAs="[notes]">
        <h1 class="visually-hidden">{{ 'printouts.labels.title' | transloco }}</h1>
        @if (printout.value(); as result) {
          <p class="muted">{{ 'printouts.labels.hint' | transloco: { count: result.labels.length } }}</p>
          @if (result.withoutAddress; as count) {
            <app-notice tone="warning">{{ 'printouts.labels.noAddress' | transloco: { count } }}</app-notice>
          }
          @if (result.hasInactive) {
            <app-notice tone="warning">{{ 'printouts.labels.inactive' | transloco }}</app-notice>
          }
        }
      </ng-container>
      @for (sheet of sheets(); track $index) {
        <div class="paper labels">
          @for (label of sheet; track $index) {
            @if (label) {
              <address [class.crowded]="label.name.length + label.street.length > roomyLength">
                <strong>{{ label.name }}</strong>
                <span>{{ label.street }}</span>
                <span>{{ label.town }}</span>
              </address>
            } @else {
              <div></div>
            }
          }
        </div>
      }
    </app-print-frame>
  `,
  styles: `
    .labels {
      display: grid;
      grid-template: repeat(7, 38.1mm) / repeat(3, 63.5mm);
      column-gap: 2.54mm;
      padding: 15.15mm 0 14mm 7.21mm;
    }
    .labels + .labels {
      break-before: page;
    }
    address {
      display: flex;
      flex-direction: column;
      justify-content: safe center;
      padding: 2mm 4mm;
      overflow: hidden;
      font-style: normal;
      overflow-wrap: anywhere;
    }
    .crowded {
      font-size: 6.5pt;
    }
    @media screen {
      address {
        outline: 1px dashed #ccc;
      }
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class LabelsPage {
  private readonly api = inject(Api);
  private readonly used = signal(0);

  protected readonly onASheet = LABELS_ON_A_SHEET;
  protected readonly roomyLength = ROOMY_LENGTH;
  protected readonly printout = loaded(linkedRequest(), async (request) => {
    const { columns, rows } = await this.api.invoke(makePrintout, {
      body: { ...request, kind: 'labels', columns: LABEL_COLUMNS },
    });
    const labels = rows.flatMap((row) => labelOf(row) ?? []);
    return { labels, withoutAddress: rows.length - labels.length, hasInactive: columns.includes('status') };
  });
  protected readonly sheets = computed(() => sheetsOf(this.printout.value()?.labels ?? [], this.used()));

  protected startAt(place: number): void {
    this.used.set(Math.min(Math.max(Math.trunc(place) || 1, 1), LABELS_ON_A_SHEET) - 1);
  }
}
