import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { MatTabsModule } from '@angular/material/tabs';
import { IsActiveMatchOptions, RouterLink, RouterLinkActive, RouterOutlet } from '@angular/router';
import { TranslocoPipe } from '@jsverse/transloco';

export interface PageTab {
  readonly path: string;
  /** A text key. */
  readonly label: string;
}

/** A page's child routes, as tabs. */
@Component({
  selector: 'app-route-tabs',
  imports: [MatTabsModule, RouterLink, RouterLinkActive, RouterOutlet, TranslocoPipe],
  template: `
    <nav mat-tab-nav-bar mat-stretch-tabs="false" [tabPanel]="panel" [attr.aria-label]="label()">
      @for (tab of tabs(); track tab.path) {
        <a
          mat-tab-link
          routerLinkActive
          #link="routerLinkActive"
          [routerLink]="tab.path"
          [routerLinkActiveOptions]="samePath"
          [active]="link.isActive"
          >{{ tab.label | transloco }}</a
        >
      }
    </nav>
    <mat-tab-nav-panel #panel><router-outlet /></mat-tab-nav-panel>
  `,
  styles: `
    @media (width < 600px) {
      a[mat-tab-link] {
        min-width: 0;
        padding-inline: 8px;
      }
    }
  `,
  host: { class: 'stack' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RouteTabs {
  readonly label = input.required<string>();
  readonly tabs = input.required<readonly PageTab[]>();

  protected readonly samePath: IsActiveMatchOptions = {
    paths: 'exact',
    queryParams: 'ignored',
    matrixParams: 'ignored',
    fragment: 'ignored',
  };
}
