import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { TranslocoPipe } from '@jsverse/transloco';
import { SharePipe } from '../../shared/pipes';

@Component({
  selector: 'app-verdict-badge',
  imports: [SharePipe, TranslocoPipe],
  template: `{{ 'duplicates.verdict.' + of().verdict | transloco }} · {{ shown() | share: 0 }}`,
  host: {
    class: 'badge',
    '[class.info]': 'of().verdict === "likely"',
    '[class.warning]': 'of().verdict === "possible"',
  },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class VerdictBadge {
  readonly of = input.required<{ verdict: 'likely' | 'possible'; score: number }>();

  /** A match is never certain, so the badge never shows 100%. */
  protected readonly shown = computed(() => Math.min(this.of().score, 0.99));
}
