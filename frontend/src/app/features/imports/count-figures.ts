import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { TranslocoPipe } from '@jsverse/transloco';
import { ImportCounts } from '../../api/models/import-counts';
import { AmountPipe } from '../../shared/pipes';

/** Counts a file's rows by outcome, either as a forecast or as a result. */
@Component({
  selector: 'app-count-figures',
  imports: [AmountPipe, TranslocoPipe],
  template: `
    <dl>
      @for (kind of kinds; track kind) {
        @let count = counts()?.[kind];
        <div>
          <dt class="muted">{{ 'imports.' + tense() + '.' + kind | transloco }}</dt>
          <dd class="figure" [class.muted]="!count">{{ counts() ? (count | amount) : '…' }}</dd>
        </div>
      }
    </dl>
  `,
  styles: `
    dl {
      display: grid;
      grid-template-columns: repeat(auto-fit, minmax(120px, 1fr));
      gap: 12px 16px;
      margin: 0;
    }
    dd {
      margin: 0;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class CountFigures {
  /** Undefined while they are being counted. */
  readonly counts = input.required<ImportCounts | undefined>();
  readonly tense = input.required<'will' | 'was'>();

  protected readonly kinds = ['created', 'updated', 'skipped', 'rejected', 'flagged'] as const;
}
