import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { TranslocoPipe } from '@jsverse/transloco';
import { Anomaly } from '../../api/models/anomaly';

@Component({
  selector: 'app-severity-badge',
  imports: [TranslocoPipe],
  template: `{{ 'anomalies.severity.' + severity() | transloco }}`,
  host: {
    class: 'badge',
    '[class.danger]': 'severity() === "high"',
    '[class.warning]': 'severity() === "medium"',
  },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SeverityBadge {
  readonly severity = input.required<Anomaly['severity']>();
}
