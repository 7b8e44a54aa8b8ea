import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { MatTabsModule } from '@angular/material/tabs';
import { RouterLink, RouterLinkActive, RouterOutlet, Routes } from '@angular/router';
import { TranslocoPipe } from '@jsverse/transloco';
import { PageHeader } from './page-header';

export interface PageTab {
  readonly path: string;
  readonly label: string;
}

/** A page whose tabs are its child routes. The route's `data` gives the inputs, as text keys. */
@Component({
  selector: 'app-tabbed-page',
  host: { class: 'stack' },
  imports: [MatTabsModule, PageHeader, RouterLink, RouterLinkActive, RouterOutlet, TranslocoPipe],
  template: `
    <app-page-header [heading]="heading() | transloco" [hint]="hint() | transloco" />
    <nav
      mat-tab-nav-bar
      mat-stretch-tabs="false"
      [tabPanel]="panel"
      [attr.aria-label]="heading() | transloco"
    >
      @for (tab of tabs(); track tab.path) {
        <a
          mat-tab-link
          routerLinkActive
          #link="routerLinkActive"
          [routerLink]="tab.path"
          [active]="link.isActive"
          >{{ tab.label | transloco }}</a
        >
      }
    </nav>
    <mat-tab-nav-panel #panel><router-outlet /></mat-tab-nav-panel>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TabbedPage {
  readonly heading = input.required<string>();
  readonly hint = input.required<string>();
  readonly tabs = input.required<PageTab[]>();
}

export function tabbedRoutes(heading: string, hint: string, tabs: (PageTab & Routes[number])[]): Routes {
  const pages = tabs.map(({ label, ...route }) => ({ ...route, title: label }));
  const toFirst = { path: '', pathMatch: 'full', redirectTo: tabs[0]?.path } as const;
  return [{ path: '', component: TabbedPage, data: { heading, hint, tabs }, children: [toFirst, ...pages] }];
}
