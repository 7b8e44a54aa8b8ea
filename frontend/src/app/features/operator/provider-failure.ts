import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { TranslocoPipe } from '@jsverse/transloco';
import { ProviderFailure } from '../../api/models/provider-failure';
import { Notice } from '../../shared/notice';
import { MomentPipe } from '../../shared/pipes';

const EXPLAINED = ['unauthorised', 'rejected', 'unreachable', 'timeout', 'context_exceeded', 'rate_limited'];

/** What the operator should check, followed by the provider's own words. */
@Component({
  selector: 'app-provider-failure',
  imports: [MomentPipe, Notice, TranslocoPipe],
  template: `
    @let failure = of();
    <app-notice tone="warning">
      <p>{{ 'operator.model.causes.' + cause() | transloco }}</p>
      @if (failure.detail) {
        <p class="mono small" lang="en">{{ failure.detail }}</p>
      }
      <p class="small">
        {{ failure.model }} · {{ failure.status ? 'HTTP ' + failure.status : failure.code }} ·
        {{ failure.at | moment }}
      </p>
    </app-notice>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ProviderFailureView {
  readonly of = input.required<ProviderFailure>();

  protected readonly cause = computed(() => {
    const { code, status } = this.of();
    if (status === 404) return 'notFound';
    return EXPLAINED.includes(code) ? code : 'other';
  });
}
