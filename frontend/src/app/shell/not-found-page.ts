import { ChangeDetectionStrategy, Component } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { RouterLink } from '@angular/router';
import { TranslocoPipe } from '@jsverse/transloco';
import { PageHeader } from '../shared/page-header';

@Component({
  selector: 'app-not-found-page',
  imports: [MatButton, PageHeader, RouterLink, TranslocoPipe],
  template: `
    <app-page-header [heading]="'shell.notFound' | transloco" [hint]="'shell.notFoundHint' | transloco" />
    <p>
      <a matButton="filled" routerLink="/">{{ 'shell.goHome' | transloco }}</a>
    </p>
  `,
  host: { class: 'stack' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NotFoundPage {}
