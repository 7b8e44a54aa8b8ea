import { ChangeDetectionStrategy, Component, inject, output } from '@angular/core';
import { RouterLink } from '@angular/router';
import { TranslocoPipe } from '@jsverse/transloco';
import { SavedViews } from '../shared/saved-views';

/** The newest saved views, under the menu's link to the residents. */
@Component({
  selector: 'app-saved-view-links',
  imports: [RouterLink, TranslocoPipe],
  template: `
    @if (views().length) {
      <ul class="plain-list" [attr.aria-label]="'nav.savedViews' | transloco">
        @for (view of views().slice(0, most); track view.id) {
          <li>
            <a [routerLink]="['/citizens/views', view.id]" [title]="view.name" (click)="opened.emit()">{{
              view.name
            }}</a>
          </li>
        }
        @if (views().length > most) {
          <li>
            <a routerLink="/reports" (click)="opened.emit()">{{ 'nav.moreViews' | transloco }}</a>
          </li>
        }
      </ul>
    }
  `,
  styles: `
    a {
      display: block;
      overflow: hidden;
      padding: 4px 8px 4px 43px;
      border-radius: 6px;
      color: var(--text-muted);
      text-decoration: none;
      text-overflow: ellipsis;
      white-space: nowrap;
      outline-offset: -2px;
    }
    a:hover {
      background: var(--surface-soft);
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SavedViewLinks {
  protected readonly views = inject(SavedViews).all;
  protected readonly most = 8;

  readonly opened = output();
}
