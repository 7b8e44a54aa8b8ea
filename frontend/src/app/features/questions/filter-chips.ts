import { ChangeDetectionStrategy, Component, input, output } from '@angular/core';
import { Filter } from '../../shared/register';

/** A filter as chips that can be added, edited and removed. Null is no filter. */
@Component({
  selector: 'app-filter-chips',
  template: '',
  styles: ':host { display: contents; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class FilterChips {
  readonly filter = input.required<Filter | null>();
  readonly filterChange = output<Filter | null>();
}
