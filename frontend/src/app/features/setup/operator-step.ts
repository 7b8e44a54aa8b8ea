import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { FormGroup, ReactiveFormsModule } from '@angular/forms';
import { MatButton } from '@angular/material/button';
import { Router, RouterLink } from '@angular/router';
import { TranslocoPipe } from '@jsverse/transloco';
import { Api } from '../../api/api';
import { createFirstOperator } from '../../api/fn/setup/create-first-operator';
import { Session } from '../../core/session/session';
import { AccountFields, accountGroup } from '../../shared/account-fields';
import { Failure } from '../../shared/failure';
import { SoloPage } from '../../shared/solo-page';
import { Task } from '../../shared/task';

@Component({
  selector: 'app-operator-step',
  imports: [AccountFields, Failure, MatButton, ReactiveFormsModule, RouterLink, SoloPage, TranslocoPipe],
  template: `
    <app-solo-page [heading]="'setup.operator.title' | transloco" [hint]="'setup.operator.hint' | transloco">
      <form class="stack" [formGroup]="form" (ngSubmit)="submit()">
        <app-account-fields [group]="form.controls.operator" />
        <app-failure [error]="task.error()" />
        <button matButton="filled" disabledInteractive [disabled]="task.isRunning()">
          {{ 'actions.continue' | transloco }}
        </button>
        <a matButton routerLink="." preserveFragment>{{ 'setup.single' | transloco }}</a>
      </form>
    </app-solo-page>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class OperatorStep {
  private readonly api = inject(Api);
  private readonly router = inject(Router);
  private readonly session = inject(Session);

  readonly token = input.required<string>();

  protected readonly task = new Task();
  protected readonly form = new FormGroup({ operator: accountGroup() });

  protected async submit(): Promise<void> {
    this.form.markAllAsTouched();
    if (this.form.invalid) return;
    await this.task.run(async () => {
      const body = { ...this.form.getRawValue().operator, token: this.token() };
      await this.session.adopt((await this.api.invoke(createFirstOperator, { body })).accessToken);
      await this.router.navigate(['/setup'], { replaceUrl: true });
    });
  }
}
