import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../../api/api';
import { queryRegister } from '../../../api/fn/query/query-register';
import { loaded } from '../../../shared/loaded';
import { namesField } from './list-query';
import { ListResults } from './list-results';

/** Says how many people a filter on the household's size has left out for want of a household. */
@Component({
  selector: 'app-unknown-households',
  imports: [TranslocoPipe],
  template: `
    @if (counted.value()?.unknownHouseholds; as count) {
      <p class="muted small">{{ 'common.unknownHouseholds' | transloco: { count } }}</p>
    }
  `,
  styles: ':host:empty { display: none; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class UnknownHouseholds {
  private readonly api = inject(Api);
  private readonly results = inject(ListResults);

  protected readonly counted = loaded(this.results.filter, async (filter) =>
    filter && namesField(filter, 'householdSize')
      ? this.api.invoke(queryRegister, { body: { filter, measures: [{ fn: 'count' }] } })
      : null,
  );
}
