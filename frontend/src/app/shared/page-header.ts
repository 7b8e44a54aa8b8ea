import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { MatIconButton } from '@angular/material/button';
import { MatIcon } from '@angular/material/icon';
import { Params, RouterLink } from '@angular/router';
import { TranslocoPipe } from '@jsverse/transloco';

/** A page's one `<h1>`. Its content is the page's main buttons, which the class `pinned` keeps in view. */
@Component({
  selector: 'app-page-header',
  imports: [MatIcon, MatIconButton, RouterLink, TranslocoPipe],
  template: `
    <div class="title">
      @if (back(); as link) {
        <a
          matIconButton
          [routerLink]="link"
          [queryParams]="backParams()"
          [attr.aria-label]="'actions.back' | transloco"
          ><mat-icon svgIcon="arrow_back"
        /></a>
      }
      <div>
        <h1>{{ heading() }}</h1>
        @if (hint()) {
          <p class="muted">{{ hint() }}</p>
        }
      </div>
    </div>
    <div class="row"><ng-content /></div>
  `,
  styles: `
    :host {
      display: flex;
      flex-wrap: wrap;
      align-items: flex-start;
      justify-content: space-between;
      gap: 8px 16px;
    }
    :host(.pinned) {
      position: sticky;
      top: var(--toolbar-height);
      z-index: 2;
      margin-block: -8px;
      padding-block: 8px;
      background: var(--page);
    }
    .title {
      display: flex;
      flex: 1 1 240px;
      gap: 4px;
      min-width: 0;
    }
    .row:empty {
      display: none;
    }
    a {
      margin-inline-start: -8px;
    }
    h1 {
      padding-block: 4px;
    }
    p {
      max-width: 90ch;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PageHeader {
  readonly heading = input.required<string>();
  readonly hint = input<string>();
  readonly back = input<string | unknown[]>();
  readonly backParams = input<Params>();
}
