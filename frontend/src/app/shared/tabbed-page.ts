import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { Routes } from '@angular/router';
import { TranslocoPipe } from '@jsverse/transloco';
import { PageHeader } from './page-header';
import { PageTab, RouteTabs } from './route-tabs';

/** A page whose tabs are its child routes. The route's `data` gives the inputs, as text keys. */
@Component({
  selector: 'app-tabbed-page',
  host: { class: 'stack' },
  imports: [PageHeader, RouteTabs, TranslocoPipe],
  template: `
    <app-page-header [heading]="heading() | transloco" [hint]="hint() | transloco" />
    <app-route-tabs [label]="heading() | transloco" [tabs]="tabs()" />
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
