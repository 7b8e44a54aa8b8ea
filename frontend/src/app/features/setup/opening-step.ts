import { ChangeDetectionStrategy, Component, DestroyRef, inject, input, OnInit } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MatProgressBar } from '@angular/material/progress-bar';
import { Router, RouterLink } from '@angular/router';
import { TranslocoPipe } from '@jsverse/transloco';
import { firstValueFrom, timer } from 'rxjs';
import { Api } from '../../api/api';
import { getImport } from '../../api/fn/imports/get-import';
import { importDemo } from '../../api/fn/imports/import-demo';
import { Session } from '../../core/session/session';
import { Failure } from '../../shared/failure';
import { SoloPage } from '../../shared/solo-page';
import { Task } from '../../shared/task';
import { NewMunicipality } from './municipality-step';

const POLL_MS = 400;

/** Signs in as the new municipality's admin, and loads the demo's residents through the real import. */
@Component({
  selector: 'app-opening-step',
  imports: [Failure, MatButton, MatProgressBar, RouterLink, SoloPage, TranslocoPipe],
  template: `
    @let status = (municipality().isDemo ? 'setup.opening.demo' : 'setup.opening.own') | transloco;
    <app-solo-page [heading]="'setup.opening.title' | transloco">
      @if (task.error()) {
        <app-failure [error]="task.error()" />
        <button matButton="filled" type="button" (click)="open()">{{ 'actions.retry' | transloco }}</button>
        <a matButton routerLink="/">{{ 'shell.goHome' | transloco }}</a>
      } @else {
        <p role="status">{{ status }}</p>
        <mat-progress-bar mode="indeterminate" [attr.aria-label]="status" />
      }
    </app-solo-page>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class OpeningStep implements OnInit {
  private readonly api = inject(Api);
  private readonly lifetime = inject(DestroyRef);
  private readonly router = inject(Router);
  private readonly session = inject(Session);
  private importId?: string;

  readonly municipality = input.required<NewMunicipality>();

  protected readonly task = new Task();

  ngOnInit(): void {
    void this.open();
  }

  /** After a failure, a retry continues from the step that failed. */
  protected async open(): Promise<void> {
    const { admin, isDemo } = this.municipality();
    await this.task.run(async () => {
      if (!this.session.tenant()) await this.session.switchTo(admin);
      const destination = isDemo ? await this.loadDemo() : '/';
      if (!this.lifetime.destroyed) await this.router.navigateByUrl(destination, { replaceUrl: true });
    });
  }

  /** Resolves with the page to show: the dashboard, or the import's page if the import did not succeed. */
  private async loadDemo(): Promise<string> {
    const id = (this.importId ??= (await this.api.invoke(importDemo)).id);
    while (!this.lifetime.destroyed) {
      const { status } = await this.api.invoke(getImport, { id });
      if (status === 'done') return '/';
      if (status === 'failed' || status === 'cancelled' || status === 'undone') break;
      await firstValueFrom(timer(POLL_MS));
    }
    return `/imports/${id}`;
  }
}
