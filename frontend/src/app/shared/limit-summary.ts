import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { TranslocoPipe } from '@jsverse/transloco';
import { AreaPlace } from '../api/models/area-place';
import { Locale } from '../core/i18n/locale';

/** What an admin has kept from a user or an API key. */
export interface Limit {
  neighbourhoods: AreaPlace[] | null;
  seesSensitive: boolean;
}

/** A limit in words: the area's places, and whether sensitive fields are withheld. */
@Component({
  selector: 'app-limit-summary',
  imports: [TranslocoPipe],
  template: `
    {{ area() }}
    @if (!limit().seesSensitive) {
      <span class="badge">{{ 'limit.withheld' | transloco }}</span>
    }
  `,
  styles: ':host { white-space: normal; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class LimitSummary {
  private readonly locale = inject(Locale);

  readonly limit = input.required<Limit>();

  protected readonly area = computed(() => {
    const places = this.limit().neighbourhoods?.map(({ province, district, neighbourhood }) =>
      neighbourhood
        ? `${neighbourhood} (${district})`
        : this.locale.text('limit.wholeDistrict', { province, district }),
    );
    return places?.join(', ') ?? this.locale.text('limit.wholeRegister');
  });
}
