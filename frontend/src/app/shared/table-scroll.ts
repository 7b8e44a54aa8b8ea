import { ChangeDetectionStrategy, Component, input } from '@angular/core';

/** Lets a wide table scroll by itself, by keyboard too, so that the page never does. */
@Component({
  selector: 'app-table-scroll',
  template: '<ng-content />',
  styles: ':host { position: relative; display: block; overflow: auto; outline-offset: -2px; }',
  host: { role: 'group', tabindex: '0', '[attr.aria-label]': 'label()' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TableScroll {
  readonly label = input.required<string>();
}
