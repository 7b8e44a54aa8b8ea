import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { RouterLink } from '@angular/router';
import { TranslocoPipe } from '@jsverse/transloco';
import { Session } from '../../core/session/session';
import { EmptyState } from '../../shared/empty-state';

/** Invites a municipality that has no residents to make its first import. */
@Component({
  selector: 'app-empty-register',
  imports: [EmptyState, MatButton, RouterLink, TranslocoPipe],
  template: `
    @let mayImport = session.can('imports:write');
    <app-empty-state
      icon="upload_file"
      [heading]="'register.empty.heading' | transloco"
      [hint]="(mayImport ? 'register.empty.hint' : 'register.empty.viewerHint') | transloco"
    >
      @if (mayImport) {
        <a matButton="filled" routerLink="/imports">{{ 'register.empty.import' | transloco }}</a>
      }
      @if (session.can('citizens:write')) {
        <a matButton routerLink="/citizens/new">{{ 'register.empty.byHand' | transloco }}</a>
      }
    </app-empty-state>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class EmptyRegister {
  protected readonly session = inject(Session);
}
