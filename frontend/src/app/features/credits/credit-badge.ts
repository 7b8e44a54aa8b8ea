import { ChangeDetectionStrategy, Component } from '@angular/core';

/** The balance, in the toolbar. */
@Component({
  selector: 'app-credit-badge',
  template: '',
  styles: ':host { display: contents; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class CreditBadge {}
