import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { TranslocoPipe } from '@jsverse/transloco';
import type { FallbackReason } from '../../api/models/fallback-reason';

/** Says whether rules or a model wrote a text and, if a model was available, why it was not used. */
@Component({
  selector: 'app-text-source',
  imports: [TranslocoPipe],
  template: `
    <span class="badge" [class.info]="of().source === 'model'">{{
      'source.' + of().source | transloco
    }}</span>
    @if (of().fallback; as reason) {
      @if (reason !== 'no_provider' && reason !== 'mode_off') {
        <span class="muted small">{{ 'briefings.fallback.' + reason | transloco }}</span>
      }
    }
  `,
  styles: ':host { display: contents; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TextSource {
  readonly of = input.required<{ source: 'rules' | 'model'; fallback?: FallbackReason }>();
}
