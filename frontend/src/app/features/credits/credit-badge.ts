import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { MatIcon } from '@angular/material/icon';
import { RouterLink } from '@angular/router';
import { TranslocoPipe } from '@jsverse/transloco';
import { AmountPipe } from '../../shared/pipes';
import { CreditWatch } from './credit-watch';

/** The balance, in the toolbar. */
@Component({
  selector: 'app-credit-badge',
  imports: [AmountPipe, MatIcon, RouterLink, TranslocoPipe],
  template: `
    @if (watch.state.value(); as state) {
      @let label = 'credits.badge.' + (tone() || 'fine') | transloco: { count: state.balance };
      <a class="badge" routerLink="/credits" [class]="tone()" [title]="label" [attr.aria-label]="label">
        <mat-icon [svgIcon]="tone() ? 'warning' : 'toll'" />{{ state.balance | amount }}
        <span>{{ 'credits.badge.unit' | transloco }}</span>
      </a>
    }
  `,
  styles: `
    :host {
      display: contents;
    }
    a {
      display: inline-flex;
      flex: none;
      align-items: center;
      gap: 4px;
      min-height: 28px;
      text-decoration: none;
    }
    mat-icon {
      width: 16px;
      height: 16px;
    }
    @media (max-width: 600px) {
      span {
        display: none;
      }
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class CreditBadge {
  protected readonly watch = inject(CreditWatch);

  protected readonly tone = computed(() => {
    const state = this.watch.state.value();
    if (!state?.isLow) return '';
    return state.balance === 0 ? 'danger' : 'warning';
  });
}
