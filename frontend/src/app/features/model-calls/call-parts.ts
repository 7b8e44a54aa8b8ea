import { ChangeDetectionStrategy, Component, inject, input, Pipe, PipeTransform } from '@angular/core';
import { TranslocoPipe } from '@jsverse/transloco';
import type { ModelCall } from '../../api/models/model-call';
import { NO_VALUE } from '../../core/i18n/formats';
import { Locale } from '../../core/i18n/locale';

const TONES: Partial<Record<ModelCall['outcome'], string>> = { ok: 'success', aborted: '', unfinished: '' };

@Component({
  selector: 'app-call-outcome',
  imports: [TranslocoPipe],
  template: `<span class="badge" [class]="tones[of()] ?? 'warning'">{{
    'modelCalls.outcomes.' + of() | transloco
  }}</span>`,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class CallOutcome {
  readonly of = input.required<ModelCall['outcome']>();
  protected readonly tones = TONES;
}

/** Shows dollars with extra decimals, because a call costs a fraction of a cent. */
@Pipe({ name: 'dollars', pure: false })
export class DollarsPipe implements PipeTransform {
  private readonly locale = inject(Locale);

  transform(cost: number | null): string {
    const format = { style: 'currency', currency: 'USD', minimumFractionDigits: 4 } as const;
    return cost === null ? NO_VALUE : cost.toLocaleString(this.locale.language(), format);
  }
}
